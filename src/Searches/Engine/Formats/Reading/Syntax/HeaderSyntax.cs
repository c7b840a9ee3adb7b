namespace FieldGen.Formats;

/// <summary>Reads what a file claims: the parameters [n, k, d], and lines such as "Minimum distance: 8".</summary>
internal static class HeaderSyntax
{
    /// <summary>Takes [n, k], [n, k, d] or GUAVA's [n, k, lower..upper], and a subscript that gives the field.</summary>
    /// <param name="text">At the bracket.</param>
    /// <param name="file">Takes the header.</param>
    /// <param name="startsLine">Whether no word stands before it on its line.</param>
    public static bool TryParameters(Cursor text, Surroundings file, bool startsLine)
    {
        int start = text.At++;
        bool unmarked = startsLine && (start == 0 || text.Text.AsSpan(0, start).TrimEnd(" \t") is [] or [.., '\n']);
        if (!text.TakeCount(out int length) || !text.Take(",") || !text.TakeCount(out int dimension))
            return text.Back(start);
        DistanceClaim? distance = text.Take(",") ? TakeDistance(text) : null;

        // A letter may stand for an unknown distance.
        if (distance is null && text.Skip() != ']' && text.Peek(1) == ']' && !char.IsAsciiDigit(text.Next))
            text.At++;
        if (!text.Take("]"))
            return text.Back(start);
        NamedField? field = text.Next == '_' ? FieldSyntax.TakeSubscript(text, file.Definitions) : null;
        ReadOnlySpan<char> rest = text.Glimpse();
        bool bare = rest.Trim(" \t$*:.,").IsEmpty;
        bool printed = Says(rest, "code over") || (Says(rest, "code") && Says(rest, ") over GF"));
        if (dimension > length && !printed && field is null)
            return true;
        var header = new Header(text.Line)
        {
            Field = field,
            IsLoose = !startsLine || !(bare || printed),
            NeedsMatrix = unmarked && (printed || field is not null),
        };
        (header.Claims.Length, header.Claims.Dimension) = (length, dimension);
        if (distance is not null && (dimension > 0 || header.IsLoose))
            header.Claims.Distances.Add(distance);
        int selfDual = rest.IndexOf("Hermitian self-dual", StringComparison.OrdinalIgnoreCase);
        header.Claims.SelfDual = selfDual >= 0 && rest[..selfDual].Trim(" $*-").Trim("MDS ").IsEmpty;
        file.Announce(header);
        return true;
    }

    /// <summary>Takes a claim that starts a line.</summary>
    public static bool TryClaim(Cursor text, Surroundings file)
    {
        int start = text.At;
        if (text.Take("Hermitian self-dual") && text.Take(":"))
        {
            bool yes = text.Take("yes") || text.Take("true");
            if (!yes && !text.Take("no") && !text.Take("false"))
                return text.Back(start);
            file.ClaimsAtHand().Add(new Claims { SelfDual = yes, NotSelfDual = !yes });
            return true;
        }
        text.At = start;
        if ((text.Take("Minimum distance") || text.Take("Minimum weight") || text.Take("Distance bounds")
            || text.Take("Distance"))
            && (text.Take(":") || text.Take("=") || text.Take("is")) && TakeDistance(text) is DistanceClaim distance)
        {
            file.ClaimsAtHand().Distances.Add(distance);
            return true;
        }
        text.At = start;
        if (text.Take("Witness") && (text.Take(":=") || text.Take(":") || text.Take("=")) && TakeWitness(text) is Row witness)
        {
            file.ClaimsAtHand().Witness = witness;
            return true;
        }
        text.At = start;
        if (text.Take("Weight distribution") && text.Take(":") && text.Take("[") && TakeWeights(text) is string[] weights)
        {
            file.ClaimsAtHand().Weights = weights;
            return true;
        }
        return text.Back(start);
    }

    private static bool Says(ReadOnlySpan<char> line, string words) => line.Contains(words, StringComparison.OrdinalIgnoreCase);

    /// <summary>8, 8..10, 8-10, 8 &lt;= d &lt;= 10, or ≥ 8.</summary>
    private static DistanceClaim? TakeDistance(Cursor text)
    {
        bool atLeast = text.Take(">=") || text.Take("≥") || text.Take("\\geq") || text.Take("\\ge") || text.Take("at least");
        if (!text.TakeCount(out int lower))
            return null;
        bool range = text.Take("..") || text.Take("-") || text.Take("to")
            || ((text.Take("<=") || text.Take("≤")) && text.Take("d") && (text.Take("<=") || text.Take("≤")));
        return new(lower, range && text.TakeCount(out int upper) ? upper : atLeast ? int.MaxValue : lower);
    }

    private static Row? TakeWitness(Cursor text)
    {
        int line = text.Line, open = text.Glimpse().IndexOf('['), start = text.At + open + 1;
        int end = open < 0 ? text.LineEnd : text.NextBracket(start);
        ReadOnlySpan<char> content = text.Text.AsSpan(start, end - start).Trim();
        bool isVector = open < 0 && content is ['(', .., ')'];
        Row row = Row.Of(line, isVector ? content[1..^1] : content, digitStrings: open < 0 && !isVector);
        row.Judge(out int elements, out int words);
        text.At = end;
        return elements > words ? row : null;
    }

    /// <summary>Magma's pairs of a weight and its count: &lt;0, 1&gt;, &lt;4, 45&gt; ].</summary>
    private static string[]? TakeWeights(Cursor text)
    {
        var counts = new List<string>();
        while (text.Skip(" \t\n,") == '<' && text.Take("<") && text.TakeCount(out int weight) && text.Take(","))
        {
            text.SkipBlank();
            int start = text.At;
            if (weight < counts.Count || weight > Limits.Length || !text.TakeNumber(out _) || text.At - start > 5 * Limits.Length)
                return null;
            while (counts.Count < weight)
                counts.Add("0");
            counts.Add(text.Text[start..text.At]);
            text.Take(">");
        }
        return text.Take("]") ? [.. counts] : null;
    }
}
