using Workbench.Core.Text;

namespace Workbench.Engine.Plugins;

/// <summary>Published algorithms that are not bundled. Their names are no misspellings of ours.</summary>
internal static class OtherAlgorithms
{
    private const string Names =
        "aco acor aeo aha alo ao aoa apgsk-imode aro aso avoa ba bat bbo bfgs bfo bka bo bobyqa boa bwo choa "
        + "cmsa-es coa "
        + "cobide cobyla cpo csa cso da direct dmoa ebowithcmar edev eo epsde fa firefly fips fox fpa fwa gbo "
        + "gjo goa gsa "
        + "gsk gto hba hgs hs hses ica ilshade info jaya koa l-bfgs-b lm-cma lm-ma-es lshade-epsin lshade-rsp "
        + "mpede mrfo "
        + "mvo ngo nsga-ii po poa powell rsa run sa sass sho slpso slsqp snes so soa sparrow tsa umoea umoeas-ii xnes";

    /// <summary>Null unless it is one of them.</summary>
    public static string? AdviceFor(string name) =>
        Names.Split(' ').Any(known => PaperNames.AreAlike(name, known))
            ? $"the algorithm {Spelling.Quote(name)} is not bundled; race its authors' code as a program, as in "
                + $"{{ label: mine, command: [python3, rival.py] }}, which docs/programs.md explains"
            : null;
}
