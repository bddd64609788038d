"""The reference for `multiply` on fractions: FLINT's fmpq_poly, through python-flint.

    flint_fractions.py A B   prints the product of two files of fractions
"""

import sys

from flint import fmpq, fmpq_poly


def read(path):
    with open(path) as file:
        return fmpq_poly([fmpq(entry) for entry in file.read().split()])


product = read(sys.argv[1]) * read(sys.argv[2])
print(" ".join(map(str, product.coeffs())))
