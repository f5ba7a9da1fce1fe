# Times one job in urca or tseries. Arguments: the job and a file of doubles.
arguments <- commandArgs(trailingOnly = TRUE)
y <- readBin(arguments[2], "double", file.size(arguments[2]) / 8)
package <- if (arguments[1] == "adf") "urca" else "tseries"
suppressMessages(library(package, character.only = TRUE))
work <- switch(arguments[1],
  adf = function(y) ur.df(y, type = "drift", lags = ceiling(12 * (length(y) / 100)^0.25), selectlags = "AIC")@teststat[1],
  bds = function(y) bds.test(y, m = 3, eps = 1.5 * sd(y))$statistic[2]
)

invisible(work(y[1:500]))
times <- c()
while (length(times) < 1 || (sum(times) < 3000 && length(times) < 15)) {
  times <- c(times, 1000 * system.time(statistic <- work(y))[["elapsed"]])
}
cat(sprintf('{"name": "%s %s", "ms": %f, "statistic": %.15g}', package, packageVersion(package), median(times), statistic))
