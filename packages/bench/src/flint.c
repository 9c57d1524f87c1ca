/* Times one FLINT job. Standard input has the job's name, a modulus or 0, the shape, and the entries.
   It prints the best time in milliseconds, then each number of the answer. `solve` takes the last column for b. */
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mat.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static char job[16];
static ulong modulus;
static fmpz_mat_t input, left, right, numerators;
static nmod_mat_t residues, product;
static fmpz_t denominator;
static fmpz_poly_t polynomial;

static int is(const char *name) { return strcmp(job, name) == 0; }

static double milliseconds(void) {
  struct timespec clock;
  timespec_get(&clock, TIME_UTC);
  return 1e3 * clock.tv_sec + 1e-6 * clock.tv_nsec;
}

static void run(void) {
  fmpz *first = fmpz_mat_entry(numerators, 0, 0);
  if (modulus && is("mul")) nmod_mat_mul(product, residues, residues);
  else if (modulus) fmpz_set_ui(first, is("det") ? nmod_mat_det(residues) : (ulong)nmod_mat_rank(residues));
  else if (is("det")) fmpz_mat_det(first, input);
  else if (is("mul")) fmpz_mat_mul(numerators, input, input);
  else if (is("inverse")) fmpz_mat_inv(numerators, denominator, input);
  else if (is("rref")) fmpz_mat_rref(numerators, denominator, input);
  else if (is("solve")) fmpz_mat_solve(numerators, denominator, left, right);
  else if (is("hermite")) fmpz_mat_hnf(numerators, input);
  else if (is("smith")) fmpz_mat_snf(numerators, input);
  else fmpz_mat_charpoly(polynomial, input);
}

int main(void) {
  double duration, best = 1e300;
  if (scanf("%15s %lu %lf", job, &modulus, &duration) != 3) return 2;
  fmpz_mat_init(input, 0, 0);
  if (fmpz_mat_read(input) <= 0) return 2;
  slong rows = input->r, cols = input->c;
  int is_scalar = is("det") || is("rank");
  fmpz_mat_init(numerators, is_scalar ? 1 : rows, is_scalar || is("solve") ? 1 : cols);
  fmpz_mat_window_init(left, input, 0, 0, rows, cols - 1);
  fmpz_mat_window_init(right, input, 0, cols - 1, rows, cols);
  fmpz_init_set_ui(denominator, 1);
  fmpz_poly_init(polynomial);
  if (modulus) {
    nmod_mat_init(residues, rows, cols, modulus);
    nmod_mat_init(product, rows, cols, modulus);
    fmpz_mat_get_nmod_mat(residues, input);
  }
  for (double end = milliseconds() + duration, before; (before = milliseconds()) < end;) {
    run();
    double spent = milliseconds() - before;
    if (spent < best) best = spent;
  }
  if (modulus && is("mul")) fmpz_mat_set_nmod_mat_unsigned(numerators, product);
  printf("%f\n", best);
  fmpz_print(denominator);
  slong count = is("charpoly") ? rows + 1 : numerators->r * numerators->c;
  for (slong k = 0; k < count; k++) {
    putchar('\n');
    fmpz_print(is("charpoly") ? polynomial->coeffs + k : numerators->entries + k);
  }
  return 0;
}
