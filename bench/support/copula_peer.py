"""The t-copula simulation in vectorised NumPy. Reads the model as JSON, and prints the value at risk
and the processor seconds of the paths alone, without imports or tables."""

import json
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from scipy import stats

CHUNK = 10_000
TABLE = 4001


def margin_law(family, p):
    if family == "hyperbolic":
        delta = p["delta"]
        return stats.genhyperbolic(1, p["alpha"] * delta, p["beta"] * delta, p["mu"], delta)
    if family == "student-t":
        return stats.t(p["df"], p["location"], p["scale"])
    if family == "normal":
        return stats.norm(p["mean"], p["sd"])
    return getattr(stats, family)(p["location"], p["scale"])


def quantiles(margin, probabilities):
    law = margin_law(margin["family"], margin["params"])
    if margin["family"] != "hyperbolic":
        return law.ppf(probabilities)
    # SciPy inverts this law by root finding on an integral, which would take most of the time.
    edges = np.linspace(-1, 1, 200_001) * 25 * law.std()
    mass = np.cumsum(law.pdf((edges[1:] + edges[:-1]) / 2))
    return np.interp(probabilities, mass / mass[-1], edges[1:])


def losses(job):
    model, scores, tables, seed = job
    started = time.thread_time()
    random = np.random.default_rng(seed)
    factor = np.linalg.cholesky(model["correlation"])
    sums = np.zeros((len(tables), CHUNK))
    for _ in range(model["days"]):
        draws = factor @ random.standard_normal(sums.shape)
        draws *= np.sqrt(model["df"] / random.chisquare(model["df"], CHUNK))
        for row, table in enumerate(tables):
            sums[row] += np.interp(draws[row], scores, table)
    return -np.array(model["values"]) @ np.expm1(sums), time.thread_time() - started


if __name__ == "__main__":
    model = json.load(sys.stdin)
    probabilities = stats.norm.cdf(np.linspace(-6.5, 6.5, TABLE))
    scores = stats.t.ppf(probabilities, model["df"])
    tables = [quantiles(margin, probabilities) for margin in model["margins"]]
    jobs = [(model, scores, tables, seed) for seed in range(model["paths"] // CHUNK)]
    with ProcessPoolExecutor(2) as pool:
        outcomes, seconds = zip(*pool.map(losses, jobs))
    value_at_risk = np.quantile(np.concatenate(outcomes), model["confidence"], method="inverted_cdf")
    print(json.dumps({"valueAtRisk": value_at_risk, "seconds": sum(seconds)}))
