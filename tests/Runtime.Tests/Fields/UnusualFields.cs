namespace FieldGen.Runtime.Tests.Fields;

[GaloisField(2, 8, Modulus = [1, 1, 0, 1, 1, 0, 0, 0, 1])]
internal readonly partial struct Rijndael;

[GaloisField(3, 2, Modulus = [1, 0, 1])]
internal readonly partial struct Gaussian9;

[GaloisField(251, 2, Modulus = [1, 0, 1])]
internal readonly partial struct Gaussian63001;

[GaloisField(2, 16, Modulus = [1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1])]
internal readonly partial struct OtherBinary65536;

[GaloisField(7, 1, Modulus = [0, 1])]
internal readonly partial struct SevenModuloX;

[GaloisField(4, 2)]
internal readonly partial struct FourSquared;

[GaloisField(257, 1)]
internal readonly partial struct Prime257;

[GaloisField(65521, 1)]
internal readonly partial struct LargestPrime;

[GaloisField(2, 11)]
internal readonly partial struct Binary2048;

[GaloisField(7, 4)]
internal readonly partial struct Quartic2401;

[GaloisField(37, 3)]
internal readonly partial struct Cubic50653;

[GaloisField(9, 5)]
internal readonly partial struct Ternary59049;
