# Stan's effective draws a second on the boarding school's posterior, on one thread and with compiling left out.
# From the project's root, with rstan installed: Rscript sir-cli/src/bench/peers/stan.R
library(rstan)
code <- "
functions {
  real[] sir(real t, real[] y, real[] rates, real[] reals, int[] whole) {
    real caught = rates[1] * y[1] * y[2] / 763;
    return {-caught, caught - rates[2] * y[2], rates[2] * y[2]};
  }
}
data { int days; real times[days]; int in_bed[days]; }
transformed data { real reals[0]; int whole[0]; real first[3] = {762.0, 1.0, 0.0}; }
parameters { real<lower=0> beta; real<lower=0> gamma; real<lower=0> overdispersion; }
model {
  real y[days, 3] = integrate_ode_rk45(sir, first, 0.0, times, {beta, gamma}, reals, whole);
  beta ~ normal(2, 1);
  gamma ~ normal(0.4, 0.5);
  overdispersion ~ exponential(5);
  in_bed ~ neg_binomial_2(to_vector(y[, 2]), 1 / overdispersion);
}"
counts <- read.csv("examples/boarding-school.csv", comment.char = "#")$in_bed
model <- stan_model(model_code = code, boost_lib = "/usr/include")
seconds <- system.time(fit <- sampling(model, list(days = 14, times = 1:14, in_bed = counts),
                                       chains = 4, iter = 2000, cores = 1, seed = 1, refresh = 0))[["elapsed"]]
figures <- summary(fit, pars = c("beta", "gamma", "overdispersion"))$summary
print(figures)
cat("seconds", seconds, "effective draws a second", min(figures[, "n_eff"]) / seconds, "\n")
