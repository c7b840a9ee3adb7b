using FieldGen;

// The modulus is x² + 21x + 5, so the norm of its root is 5.
if (GF529.Primitive.Norm() == GF529.FromInteger(5))
    Console.WriteLine($"{GF529.SubfieldOrder} squared is {GF529.Order}");

[GaloisField(23, 2)]
internal readonly partial struct GF529;
