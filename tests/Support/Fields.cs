namespace FieldGen.Tests;

[GaloisField(2, 1)]
public readonly partial struct GF2;

[GaloisField(3, 1)]
public readonly partial struct GF3;

[GaloisField(2, 2)]
public readonly partial struct GF4;

[GaloisField(5, 1)]
public readonly partial struct GF5;

[GaloisField(7, 1)]
public readonly partial struct GF7;

[GaloisField(2, 3)]
public readonly partial struct GF8;

[GaloisField(3, 2)]
public readonly partial struct GF9;

[GaloisField(13, 1)]
public readonly partial struct GF13;

[GaloisField(2, 4)]
public readonly partial struct GF16;

[GaloisField(5, 2)]
public readonly partial struct GF25;

[GaloisField(3, 3)]
public readonly partial struct GF27;

[GaloisField(31, 1)]
public readonly partial struct GF31;

[GaloisField(2, 5)]
public readonly partial struct GF32;

[GaloisField(7, 2)]
public readonly partial struct GF49;

[GaloisField(2, 6)]
public readonly partial struct GF64;

[GaloisField(3, 4)]
public readonly partial struct GF81;

[GaloisField(11, 2)]
public readonly partial struct GF121;

[GaloisField(13, 2)]
public readonly partial struct GF169;

[GaloisField(251, 1)]
public readonly partial struct GF251;

[GaloisField(2, 8)]
public readonly partial struct GF256;

[GaloisField(17, 2)]
public readonly partial struct GF289;

[GaloisField(19, 2)]
public readonly partial struct GF361;

[GaloisField(23, 2)]
public readonly partial struct GF529;

[GaloisField(5, 4)]
public readonly partial struct GF625;

[GaloisField(3, 6)]
public readonly partial struct GF729;

[GaloisField(31, 2)]
public readonly partial struct GF961;

[GaloisField(2, 10)]
public readonly partial struct GF1024;

[GaloisField(37, 2)]
public readonly partial struct GF1369;

[GaloisField(251, 2)]
public readonly partial struct GF63001;

[GaloisField(2, 16)]
public readonly partial struct GF65536;
