/*
 * Orders, factors and solves with CHOLMOD's defaults the system in the file argv[1], argv[2] times.
 * The file holds the size and entry count, column starts and rows (int32), then values and load (double).
 * Prints OpenBLAS's kernel, then for each run its wall and CPU seconds and the solution's sum.
 */
#include <stdio.h>
#include <stdlib.h>
#include <suitesparse/cholmod.h>
#include <time.h>

char *openblas_get_corename(void);

static double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void take(void *into, size_t size, size_t count, FILE *file) {
  if (fread(into, size, count, file) != count) exit(1);
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 1;
  int size, entries;
  take(&size, 4, 1, file);
  take(&entries, 4, 1, file);
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, entries, 1, 1, -1, CHOLMOD_REAL, &common);
  cholmod_dense *load = cholmod_zeros(size, 1, CHOLMOD_REAL, &common);
  take(matrix->p, 4, size + 1, file);
  take(matrix->i, 4, entries, file);
  take(matrix->x, 8, entries, file);
  take(load->x, 8, size, file);
  puts(openblas_get_corename());
  for (int run = atoi(argv[2]); run > 0; run--) {
    double wall = now(CLOCK_MONOTONIC), cpu = now(CLOCK_PROCESS_CPUTIME_ID), sum = 0;
    cholmod_factor *factor = cholmod_analyze(matrix, &common);
    cholmod_factorize(matrix, factor, &common);
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, load, &common);
    if (common.status != CHOLMOD_OK) return 1;
    for (int row = 0; row < size; row++) sum += ((double *)solution->x)[row];
    printf("%f %f %.17g\n", now(CLOCK_MONOTONIC) - wall, now(CLOCK_PROCESS_CPUTIME_ID) - cpu, sum);
    cholmod_free_factor(&factor, &common);
    cholmod_free_dense(&solution, &common);
  }
  return 0;
}
