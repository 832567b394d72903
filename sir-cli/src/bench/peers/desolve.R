# The same sweeps by deSolve, on models compiled from C, and by the built jar, each on one thread and with the same
# relative tolerance. deSolve's time leaves out starting R and compiling; the jar's is its whole process.
# From the project's root, with deSolve installed (Debian's r-cran-desolve): Rscript sir-cli/src/bench/peers/desolve.R
library(deSolve)
source <- file.path(tempdir(), "model.c")
writeLines("
#include <math.h>
static double values[2];
void start(void (*take)(int *, double *)) { int count = 2; take(&count, values); }
void school(int *size, double *t, double *y, double *dy, double *out, int *ip) {
  double caught = values[0] * y[0] * y[1] / 763;
  dy[0] = -caught;
  dy[1] = caught - values[1] * y[1];
  dy[2] = values[1] * y[1];
}
void measles(int *size, double *t, double *y, double *dy, double *out, int *ip) {
  double n = y[0] + y[1] + y[2] + y[3], mu = 0.02 / 365;
  double caught = 1250.0 / 365 * (1 + values[0] * cos(2 * M_PI * *t / 365)) * y[0] * y[2] / n;
  dy[0] = mu * n - caught - mu * y[0];
  dy[1] = caught - (0.125 + mu) * y[1];
  dy[2] = 0.125 * y[1] - (0.2 + mu) * y[2];
  dy[3] = 0.2 * y[2] - mu * y[3];
}", source)
stopifnot(system2("R", c("CMD", "SHLIB", source), stdout = FALSE) == 0)
dyn.load(sub("\\.c$", .Platform$dynlib.ext, source))

# Times both, and checks that the median distance between their peaks is small.
race <- function(model, first, days, column, a, b, sweep) {
  peak <- function(a, b) {
    max(lsoda(first, 0:days, model, c(a, b), rtol = 1e-10, atol = 1e-12, dllname = "model", initfunc = "start")[, column])
  }
  theirs <- system.time(peaks <- mapply(peak, a, b))[["elapsed"]]
  ours <- system.time(lines <- system2("java", c(
    "-jar sir-cli/target/sir-cli.jar sweep", sweep, "--threads 1 --format csv --units exact"), stdout = TRUE))[["elapsed"]]
  distance <- abs(read.csv(text = lines)$peak_infected / peaks - 1)
  stopifnot(median(distance) < 1e-7)
  cat(model, ": deSolve", theirs, "s, sir", ours, "s, ratio", theirs / ours,
      "; the peaks differ by a median", median(distance), "and at most", max(distance), "\n")
}

points <- expand.grid(gamma = seq(0.2, 0.7, 0.005), beta = seq(0.5, 2.5, 0.01))
race("school", c(760, 3, 0), 100, 3, points$beta, points$gamma,
     "examples/boarding-school.toml --days 100 --vary beta=0.5:2.5:0.01 --vary gamma=0.2:0.7:0.005")
race("measles", c(300000, 5000, 5000, 4690000), 10950, 4, seq(0, 0.3, 0.0005), 0,
     "examples/measles.toml --vary seasonality=0:0.3:0.0005")
