"""Times OpenTURNS on the AFOSM, FORM and SORM solves of the published study.

Usage: peer_openturns.py RESULTS.xlsx. Only the solves are timed. The sections
come from the workbook, and the indices are compared with those in it.
"""
import sys
import time

import openturns as ot

from tables import table

NAMES = "Fy fc D bc bt be tw tc tt ts PF D1 D2 D3 D4 LL IM GDF".split()
PS, PC, PW, PT = "(0.85*fc*be*ts)", "(Fy*bc*tc)", "(Fy*D*tw)", "(Fy*bt*tt)"
PLASTIC = {  # Koç's equations 4-3d, 4-4d and 4-5d, with a haunch of 25 mm
    "web": f"Fy/2*(tw*D^2+bc*tc^2+bt*tt^2+2*tt*bt*D)+{PS}*(tc+25+ts/2)-({PT}-{PC}-{PS}+{PW})^2/(4*tw*Fy)",
    "top flange": f"Fy/2*(tc^2*bc+tt^2*bt+2*D*tw*tc+tw*D^2+2*tt*bt*tc+2*tt*bt*D)+{PS}*(25+ts/2)-({PW}+{PT}-{PS}+{PC})^2/(4*bc*Fy)",
    "deck": f"{PC}*(ts+25+tc/2)+{PW}*(ts+25+tc+D/2)+{PT}*(ts+25+tc+D+tt/2)-({PC}+{PW}+{PT})^2/(1.7*fc*be)",
}
COVS = [0.0866, 0.135] + [0.0135] * 4 + [0.035] * 4 + [0.06, 0.08, 0.1, 0.25, 0.1]


def problem(design, load):
    depth, tw, bf, tf, span = (design[k] for k in ("D (mm)", "tw (mm)", "bf (mm)", "tf (mm)", "Span (m)"))
    lines = [7.85 * 9.81 * (depth * tw + 2 * bf * tf) / 1e6, 2.4 * 9.81 * (0.6125 + 0.025 * bf / 1e3), 2.25 * 9.81 * 0.147, 1.76]
    dead = [bias * w * span**2 / 8 for bias, w in zip((1.03, 1.05, 1, 1.05), lines)]
    live = load["One-lane bias"] * load["Lane moment (kNm)"]
    means = [1.12 * 345, 0.87 * 30, depth, bf, bf, 2450, tw, tf, tf, 250, 1.05, *dead, live, 0.15, 0.93 * design["GDF"]]
    deviations = [m * v for m, v in zip(means, COVS + [load["COV"], 0.8, 0.12])]
    reduction = min(1, 1.07 - 0.7 * design["Dp (mm)"] / (275 + depth + 2 * tf))
    return f"(PF*{reduction}*({PLASTIC[design['Neutral axis']]})/1e6-D1-D2-D3-D4-LL*(1+IM)*GDF)/1e3", means, deviations


def solve(formula, means, deviations):
    g = ot.SymbolicFunction(NAMES, [formula])
    # The symbolic derivatives of OpenTURNS 1.20 are wrong for the plastic moment.
    g.setGradient(ot.CenteredFiniteDifferenceGradient([1e-4 * s for s in deviations], g.getEvaluation()))
    g.setHessian(ot.CenteredFiniteDifferenceHessian([1e-2 * s for s in deviations], g.getEvaluation()))
    normals = [ot.Normal(m, s) for m, s in zip(means, deviations)]
    actual = list(normals)
    actual[0] = ot.LogNormalMuSigma(means[0], deviations[0]).getDistribution()
    actual[15] = ot.GumbelMuSigma(means[15], deviations[15]).getDistribution()
    results = []
    for method, marginals in ((ot.FORM, normals), (ot.SORM, actual)):
        output = ot.CompositeRandomVector(g, ot.RandomVector(ot.ComposedDistribution(marginals)))
        analysis = method(ot.AbdoRackwitz(), ot.ThresholdEvent(output, ot.Less(), 0), means)
        analysis.run()
        results.append(analysis.getResult())
    return results[0].getHasoferReliabilityIndex(), results[1].getHasoferReliabilityIndex(), results[1].getGeneralisedReliabilityIndexBreitung()


def main(path):
    designs = {(d["Model"], d["Span (m)"], d["γLL"], d["φ"]): d for d in table(path, "Designs")}
    loads = {(x["Model"], x["Case"], x["Span (m)"]): x for x in table(path, "Live Load")}
    rows = table(path, "Reliability")
    problems = [problem(designs[r["Model"], r["Span (m)"], r["γLL"], r["φ"]], loads[r["Model"], r["Case"], r["Span (m)"]]) for r in rows]
    start = time.perf_counter()
    solved = [solve(*p) for p in problems]
    seconds = time.perf_counter() - start
    gap = max(abs(beta - row[name]) for row, betas in zip(rows, solved) for name, beta in zip(("AFOSM", "FORM", "SORM"), betas))
    print(f"OpenTURNS {ot.__version__}, {len(rows)} problems: {seconds:.2f} s; largest difference in β {gap:.1e}")


main(sys.argv[1])
