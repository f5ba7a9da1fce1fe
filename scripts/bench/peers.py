"""Times one job in statsmodels. Arguments: the job, a file of doubles by column, and the number of columns."""

import json
import statistics
import sys
import time
import warnings

import numpy as np
import statsmodels
from statsmodels.tsa.stattools import adfuller, kpss, zivot_andrews
from statsmodels.tsa.vector_ar.vecm import coint_johansen

warnings.simplefilter("ignore")
job, path, count = sys.argv[1:]
x = np.fromfile(path).reshape(int(count), -1).T
work = {
    "adf": lambda: adfuller(x[:, 0], autolag="AIC")[0],
    "kpss": lambda: kpss(x[:, 0], nlags="auto")[0],
    "zivot-andrews": lambda: zivot_andrews(x[:, 0], maxlag=4, autolag=None, regression="c")[0],
    "johansen": lambda: coint_johansen(x, 0, 1).lr1[0],
}[job]

statistic = work()
times: list[float] = []
while len(times) < 3 or (sum(times) < 2000 and len(times) < 15):
    start = time.perf_counter()
    work()
    times.append(1000 * (time.perf_counter() - start))
name = f"statsmodels {statsmodels.__version__}"
print(json.dumps({"name": name, "ms": statistics.median(times), "statistic": float(statistic)}))
