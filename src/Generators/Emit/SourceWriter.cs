using System.Text;

namespace FieldGen.Generators.Emit;

/// <summary>Builds indented C#. Lines end in a line feed on every system.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _atBlockStart = true;

    /// <summary>Writes text, each of its lines at the current indentation.</summary>
    public void Line(string text = "")
    {
        foreach (string line in text.Split('\n').Select(line => line.TrimEnd()))
            _text.Append(' ', line.Length == 0 ? 0 : 4 * _depth).Append(line).Append('\n');
        _atBlockStart = false;
    }

    /// <summary>Writes text after a blank line, unless it is the first in its block.</summary>
    public void Paragraph(string text)
    {
        if (!_atBlockStart)
            Line();
        Line(text);
    }

    /// <summary>Writes a header and an opening brace; disposing the result closes the block.</summary>
    public IDisposable Block(string header)
    {
        Line(header);
        Line("{");
        _depth++;
        _atBlockStart = true;
        return new Closer(this);
    }

    public override string ToString() => _text.ToString();

    private sealed class Closer(SourceWriter writer) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            writer.Line("}");
        }
    }
}
