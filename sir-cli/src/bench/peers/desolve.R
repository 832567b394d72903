# The same sweep by deSolve, on a model compiled from C, and by the built jar, each on one thread and with the same
# relative tolerance. deSolve's time leaves out starting R and compiling; the jar's is its whole process.
# From the project's root, with deSolve installed (Debian's r-cran-desolve): Rscript sir-cli/src/bench/peers/desolve.R
library(deSolve)
source <- file.path(tempdir(), "model.c")
writeLines("
static double rates[2];
void start(void (*take)(int *, double *)) { int count = 2; take(&count, rates); }
void slopes(int *size, double *t, double *y, double *dy, double *out, int *ip) {
  double caught = rates[0] * y[0] * y[1] / 763;
  dy[0] = -caught;
  dy[1] = caught - rates[1] * y[1];
  dy[2] = rates[1] * y[1];
}", source)
stopifnot(system2("R", c("CMD", "SHLIB", source), stdout = FALSE) == 0)
dyn.load(sub("\\.c$", .Platform$dynlib.ext, source))

points <- expand.grid(gamma = seq(0.2, 0.7, 0.005), beta = seq(0.5, 2.5, 0.01))
peak <- function(beta, gamma) {
  max(lsoda(c(760, 3, 0), 0:100, "slopes", c(beta, gamma), rtol = 1e-10, atol = 1e-12,
            dllname = "model", initfunc = "start")[, 3])
}
theirs <- system.time(peaks <- mapply(peak, points$beta, points$gamma))[["elapsed"]]
ours <- system.time(lines <- system2("java", c(
  "-jar sir-cli/target/sir-cli.jar sweep examples/boarding-school.toml --days 100 --threads 1",
  "--vary beta=0.5:2.5:0.01 --vary gamma=0.2:0.7:0.005 --format csv --units exact"), stdout = TRUE))[["elapsed"]]
difference <- max(abs(read.csv(text = lines)$peak_infected / peaks - 1))
stopifnot(difference < 1e-7)
cat("deSolve", theirs, "s, sir", ours, "s, ratio", theirs / ours, "; the peaks differ by at most", difference, "\n")
