"""Headroom under S&P's 2017 criteria and the example cover table, at every rating, for the book benchmark."""
import json
import sys
import time

import numpy as np

RATINGS = ["AAA", "AA", "A", "BBB"]
MULTIPLES = np.array([2.5, 2.25, 2, 1.5])
# Columns: AA, A, BBB and other.
COVER = np.array([[1, 2, 3, 5], [0, 1, 2, 4], [0, 0, 1, 3], [0, 0, 0, 2]])

given = json.load(sys.stdin)
deals, spots = given["deals"], given["spots"]
started = time.process_time()


def term(name):
    return np.array([deal[name] for deal in deals])[:, None]


def owed(deal):
    parties = {}
    for line in deal["obligors"]:
        letters = line.get("rating", "").rstrip("+-")
        party = parties.setdefault(line.get("group", line["name"]), [0, 0])
        party[0] += line["amount"] / spots[line["currency"]]
        party[1] = max(party[1], RATINGS.index(letters) if letters in RATINGS else 4)
    return np.array(list(parties.values()))


def floors(deal):
    values, ranks = owed(deal).T
    largest = -np.sort(-values * (ranks >= np.arange(1, 5)[:, None]), axis=1)
    sums = np.hstack([np.zeros((4, 1)), largest.cumsum(axis=1)])
    return sums[np.arange(4), COVER].max(axis=1)


values = np.array([[b["amount"] / spots[b["currency"]] for b in deal["balances"]] for deal in deals])
hedged = np.array([[b["hedged"] for b in deal["balances"]] for deal in deals])
total = values.sum(axis=1, keepdims=True)
floor = np.array([floors(deal) for deal in deals]) / total
ratio, spike, years = term("dilutionRatio"), term("dilutionSpike"), term("dso") / 360
fees = np.maximum(term("servicerFee"), term("backupServicerFee")) + term("trusteeFee") + term("otherFees")
credit = (
    np.maximum(np.maximum(MULTIPLES * term("lossRatio") * term("lossHorizonRatio"), term("lossFloor")), floor)
    + (MULTIPLES * ratio + (spike - ratio) * spike / ratio) * term("dilutionHorizonRatio")
    + (1.5 * term("baseRate") + term("margin")) * years * 2
    + fees * years * MULTIPLES
)

headrooms = []
for grid in given["grids"]:
    cells = {(c["currency"], c["rating"], c["horizon"]): c["factor"] for c in grid["cells"] if c["side"] == "depreciation"}
    horizons = [min(h for h in grid["horizons"] if h >= deal["maturityMonths"]) for deal in deals]
    factors = np.array(
        [[[cells[b["currency"], r, h] for b in deal["balances"]] for r in RATINGS] for deal, h in zip(deals, horizons)]
    )
    fx = ((values * (1 - hedged) / total)[:, None, :] * (1 - factors)).sum(axis=2)
    headroom = term("availableEnhancement") - credit - fx
    headrooms.append([headroom[at, RATINGS.index(deal["rating"])] for at, deal in enumerate(deals)])

print(json.dumps({"seconds": time.process_time() - started, "headrooms": headrooms}))
