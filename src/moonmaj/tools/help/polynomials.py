"""Help on generating functions."""

TEXT = """
## h_vector
A column's h is its number of cells, less those in the empty rows of the set
`fillings`, less the sums of the columns before it in the order ≺.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> h_vector(F)
(3, 2, 3, 2)

## generating_function
`fillings` is a set, whose members are not visited. The result is a SymPy
`Poly` in q.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> show(generating_function(F))
1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
>>> generating_function(F).as_expr().factor()
(q + 1)*(q**2 + q + 1)**2

## maj_counts
`fillings` is a set. The list is empty if the set is.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> maj_counts(F)
[1, 3, 5, 5, 3, 1]

## product_form
`fillings` is a set, and may be too large for `generating_function`. The
result is a SymPy expression.

>>> product_form(Fillings(Moon([(1, 2)] * 1000), [997, 3]))
(1 - q**998)*(1 - q**999)*(1 - q**1000)/((1 - q)*(1 - q**2)*(1 - q**3))

## distribution
`statistic` is a function that gives an integer, at least 0, for each of
`items`. The result is a SymPy `Poly` in q.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> show(distribution(se, F))
1 + 3q + 5q² + 5q³ + 3q⁴ + q⁵
>>> show(distribution(words.des, words.rearrangements("abcd")))
1 + 11q + 11q² + q³

## joint_distribution
`statistics` is a list of functions, one for each variable. Each gives an
integer, at least 0, for each of `items`.

>>> permutations = words.rearrangements([1, 2, 3])
>>> joint_distribution([words.maj, words.inv], permutations).as_expr()
p**3*q**3 + p**2*q**2 + p**2*q + p*q**2 + p*q + 1

## chain_generating_function
`fillings` is a set, whose members are not visited.

>>> F = Fillings([(2, 3), (1, 4), (1, 4), (1, 3), (1, 3)], [1, 2, 1, 1])
>>> chain_generating_function(F).as_expr().factor()
(p + q)*(p**2 + p*q + q**2)**2

## maj_mean
`fillings` is the set, whose members are not visited.

>>> maj_mean(Fillings(Moon([(1, 50)] * 50), [1] * 50))
Fraction(1225, 2)

## maj_variance
`fillings` is the set, whose members are not visited.

>>> maj_variance(Fillings(Moon([(1, 50)] * 50), [1] * 50))
Fraction(42875, 12)

## q_binomial
`n` and `k` are integers. The result is a SymPy `Poly` in q.

>>> q_binomial(4, 2)
Poly(q**4 + q**3 + 2*q**2 + q + 1, q, domain='ZZ')

## q_multinomial
`parts` says how many times each letter occurs.

>>> show(q_multinomial([2, 1, 1]))
1 + 2q + 3q² + 3q³ + 2q⁴ + q⁵

## coefficients
`poly` is a SymPy `Poly` in one variable.

>>> coefficients(q_binomial(5, 2))
[1, 1, 2, 2, 2, 1, 1]

## show
`poly` is a SymPy `Poly` in one variable.

>>> show(q_binomial(4, 2))
1 + q + 2q² + q³ + q⁴
"""
