using System.Globalization;
using Cauchy.Trials;

return args switch
{
    ["pari", string cases, .. var rest] => PariTrial.Run(Number(cases), Seed(rest)),
    ["fields", string cases, .. var rest] => PariTrial.RunFields(Number(cases), Seed(rest)),
    ["numbers", string cases, .. var rest] => PariTrial.RunNumbers(Number(cases), Seed(rest)),
    ["floating", string cases, .. var rest] => FloatingTrial.Run(Number(cases), Seed(rest)),
    ["roots", string cases, .. var rest] => RootsTrial.Run(Number(cases), Seed(rest)),
    ["guesses", string cases, .. var rest] => GuessTrial.Run(Number(cases), Seed(rest)),
    ["fuzz", string seconds, .. var rest] => FuzzTrial.Run(TimeSpan.FromSeconds(Number(seconds)), Seed(rest)),
    ["save", string folder] => Save(folder),
    _ => Usage(),
};

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

static int Seed(string[] rest) => rest is [string seed] ? Number(seed) : 1;

static int Save(string folder)
{
    new SavedRelease(folder).Save();
    return 0;
}

static int Usage()
{
    Console.Error.WriteLine(
        """
        Usage:
          pari CASES [SEED]     compares random operations with PARI/GP
          fields CASES [SEED]   the same over Galois fields, small moduli and nested rings only
          numbers CASES [SEED]  the same over Z and Q only
          floating CASES [SEED] compares hard cases over R and C with PARI/GP
          roots CASES [SEED]    compares certified roots with PARI/GP
          guesses CASES [SEED]  hands guess sequences that have no rule
          fuzz SECONDS [SEED]   feeds the tool random input
          save FOLDER           writes the sample outputs of a release
        """
    );
    return 2;
}
