using FieldGen.Catalogue;
using FieldGen.Cli.Files;
using FieldGen.Codes;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands.Table;

/// <summary>A catalogue on disk: one file of records for each field, sorted by length.</summary>
internal sealed class CatalogueFolder(string path)
{
    public static List<CodeRecord> ReadRecords(string file) =>
        [.. File.ReadAllLines(file).Index().Where(line => line.Item.Trim().Length > 0).Select(line =>
        {
            try
            {
                return CodeRecord.FromJson(line.Item);
            }
            catch (InputException fault)
            {
                throw new InputException($"{file}:{line.Index + 1}: {fault.Message}", fault);
            }
        })];

    public int? Distance(int field, int length) => Read(field).Find(record => record.Length == length)?.Distance;

    /// <summary>Stores a proven record unless its cell has one as good.</summary>
    public bool Keep(CodeRecord record)
    {
        List<CodeRecord> records = Read(record.Field);
        if (records.Exists(other => other.Length == record.Length && other.Distance >= record.Distance))
            return false;
        Directory.CreateDirectory(path);
        OutputFile.Check(FileOf(record.Field), force: true)
            .Write(records.Where(other => other.Length != record.Length).Append(record).OrderBy(each => each.Length));
        return true;
    }

    private string FileOf(int field) => Path.Combine(path, BestCodes.FileName(field));

    private List<CodeRecord> Read(int field) => File.Exists(FileOf(field)) ? ReadRecords(FileOf(field)) : [];
}
