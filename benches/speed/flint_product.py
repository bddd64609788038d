"""The reference for `multiply`: FLINT's fmpz_poly, through python-flint.

    flint_product.py A B           prints the product of two files of integers
    flint_product.py A B --timed   prints the seconds that the product alone takes
"""

import sys
import time

from flint import fmpz_poly


def read(path):
    with open(path) as file:
        return fmpz_poly(list(map(int, file.read().split())))


a, b = read(sys.argv[1]), read(sys.argv[2])
start = time.perf_counter()
product = a * b
seconds = time.perf_counter() - start
print(seconds if "--timed" in sys.argv else " ".join(map(str, product.coeffs())))
