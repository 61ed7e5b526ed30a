# Writes coin.json: exact tests with ties, and van Elteren's test, by R's coin package. Smaller is better.
suppressMessages({ library(coin); library(jsonlite) })
set.seed(2026)
twice <- function(test) min(1, 2 * min(pvalue(test("less")), pvalue(test("greater"))))
sides <- function(a, b) factor(rep(c("a", "b"), c(length(a), length(b))))

rank_sum <- function(a, b) list(a = I(a), b = I(b), p = twice(function(side)
  wilcox_test(c(a, b) ~ sides(a, b), distribution = "exact", alternative = side)))

signed_rank <- function(d) list(differences = I(d), p = pvalue(
  wilcoxsign_test(d ~ numeric(length(d)), zero.method = "Wilcoxon", distribution = "exact")))

van_elteren <- function(a, b, distribution) {
  # The exact form needs whole numbers, and a common factor changes no test.
  whole <- 2 * prod(unique(lengths(a) + lengths(b) + 1))
  score <- round(unlist(Map(function(x, y) whole * rank(c(x, y)) / (length(x) + length(y) + 1), a, b)))
  side <- unlist(Map(sides, a, b))
  stratum <- factor(rep(seq_along(a), lengths(a) + lengths(b)))
  list(a = lapply(a, I), b = lapply(b, I), p = twice(function(alternative)
    independence_test(score ~ side | stratum, distribution = distribution, alternative = alternative)))
}

solved <- function(n, unsolved) c(numeric(n - length(unsolved)), unsolved)
draws <- function(n, mean) round(rnorm(n, mean), 1)
write_json(list(
  rank_sum = list(
    rank_sum(c(0, 0, 0), c(1, 1, 1)),
    rank_sum(numeric(30), solved(30, 1:4)),
    rank_sum(solved(25, c(2, 2, 5)), solved(40, c(1, 2, 2, 3, 3, 3, 7:15))),
    rank_sum(c(1, 2, 2, rep(5, 20), 9), c(3, rep(5, 12), 6, 6, 7, 8, 9, 9, 11)),
    rank_sum(draws(9, 0), c(draws(10, 1), 1, 1)),
    rank_sum(solved(51, 1), solved(51, 2:20))),
  signed_rank = list(
    signed_rank(c(0, 0, 0.5, 0.5, 0.5, -0.5, 0.2, 0.1, -0.1, 0.3)),
    signed_rank(round(rnorm(29, 0.1, 0.2), 1)),
    signed_rank(c(numeric(10), sample(c(-0.5, -0.1, 0.1, 0.2, 0.5), 50, TRUE)))),
  van_elteren = list(
    van_elteren(list(numeric(10), numeric(10), numeric(10)), list(solved(10, 1:2), solved(10, 1), solved(10, 3)), "exact"),
    van_elteren(list(solved(6, 1), solved(9, c(1, 4))), list(solved(7, 2:5), solved(5, c(2, 4, 6))), "exact"),
    van_elteren(lapply(1:3, function(i) draws(10, 9 * i)), lapply(1:3, function(i) draws(10, 9 * i + 0.7)), "asymptotic"),
    van_elteren(list(draws(5, 0), draws(20, 5)), list(draws(8, 1), draws(12, 5.3)), "asymptotic")),
  fisher = list(p = c(0.3, 0.02, 0.11, 1), combined = pchisq(-2 * sum(log(c(0.3, 0.02, 0.11, 1))), 8, lower.tail = FALSE))
), "coin.json", auto_unbox = TRUE, digits = NA)
