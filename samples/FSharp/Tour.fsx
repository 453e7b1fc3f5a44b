// Build the library with `dotnet build -c Release`, and run this with `dotnet fsi`.
// With the package installed, the next line is #r "nuget: Cauchy".
#r "../../src/Cauchy/bin/Release/net10.0/Cauchy.Core.dll"

open Cauchy

let x = Ring.Rationals.X
let f = (1 + x) * (2 * x - 1) ** 2
printfn "%O" f

let show (expected: string) (value: obj) =
    printfn "%O" value
    if string value <> expected then failwith $"Expected {expected}."

let Q = Ring.Rationals
f |> show "1 - 3*x + 4*x^3"
(1 + x) * (2 * x - 1) |> show "-1 + x + 2*x^2"
(x + 1) ** 3 / 2 |> show "1/2 + 3/2*x + 3/2*x^2 + 1/2*x^3"
(x.Pow 4 - 1).Factor() |> show "(-1 + x)*(1 + x)*(1 + x^2)"
(x + Rational(1, 2)).Evaluate 3 |> show "7/2"
$"{x ** 2 - 3:desc}" |> show "x^2 - 3"

let t = x.ToSeries 5
1 / (1 - t - t ** 2) |> show "1 + x + 2*x^2 + 3*x^3 + 5*x^4 + O(x^5)"
(1 - 4 * t).Pow(Rational(1, 2)).Pow 2 |> show "1 - 4*x + O(x^5)"
(t.Exp() - 1).Exp().Laplace().Coefficients |> Seq.reduce (+) |> show "24"
Q.Define(fun c -> 1 + x.ToLazySeries() * c ** 2)[10] |> show "16796"
1 + x.Over(1 - x) |> show "-1/(-1 + x)"
x.Over(1 - x) + RationalFunction.op_Implicit x |> show "(-2*x + x^2)/(-1 + x)"
-(x ** 2) |> show "-x^2"
(Ring.Integers.X + 1).Evaluate 3I |> show "4"

let F = Ring.Mod32 998244353
F.Polynomial [| 1; -1 |] * F.X |> show "x + 998244352*x^2"
F.Polynomial([| 1u; 2u |]).Evaluate [| 0; 1 |] |> Array.sum |> show "4"
F.Recurrence([| 1; 1 |], [| 0; 1 |]).Term 10 |> show "55"
(x / 2).ToRing(Ring.Mod32 7) |> show "4*x"
0.5 * Ring.Reals.X + 1 |> show "1 + 0.5*x"
Ring.Galois(2, 8).X * 2 * 128 |> show "29*x"
