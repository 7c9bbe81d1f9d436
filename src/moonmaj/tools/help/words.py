"""Help on words."""

TEXT = """
## words
A word is a string of letters and digits, or a sequence of only integers or
only strings, such as a permutation or a word of SageMath. Letters may
repeat.

>>> words.maj([3, 1, 4, 2]), words.maj("mississippi")
(4, 22)

## words.inv
`word` is a string, or a sequence of integers or of strings. An inversion is
a pair of letters of which the earlier is the larger.

>>> words.inv([3, 1, 4, 2]), words.inv("mississippi")
(3, 24)

## words.descents
`word` is a string, or a sequence of integers or of strings.

>>> words.descents("mississippi")
[1, 4, 7, 10]

## words.des
`word` is a string, or a sequence of integers or of strings.

>>> words.des([3, 1, 4, 2]), words.des("mississippi")
(2, 4)

## words.maj
`word` is a string, or a sequence of integers or of strings. The result is
the sum of its descents.

>>> words.descents([3, 1, 4, 2]), words.maj([3, 1, 4, 2])
([1, 3], 4)

## words.foata
`word` is a string, or a sequence of integers or of strings. The result is a
list.

>>> w = [4, 1, 5, 4, 2, 2, 3]
>>> words.foata(w)
[1, 2, 5, 4, 4, 2, 3]
>>> words.maj(w), words.inv(words.foata(w))
(8, 8)

## words.foata_inverse
`word` is a string, or a sequence of integers or of strings. The result is a
list whose maj is the word's inv.

>>> words.foata_inverse([1, 2, 5, 4, 4, 2, 3])
[4, 1, 5, 4, 2, 2, 3]

## words.rearrangements
`word` is a string, or a sequence of integers or of strings. The results are
tuples.

>>> list(words.rearrangements([1, 1, 2]))
[(1, 1, 2), (1, 2, 1), (2, 1, 1)]

## from_word
`word` is a sequence of positive integers. It is read upward, with the large
letters on the left, so that maj and ne of the filling are maj and inv of
the word.

>>> print(from_word([1, 3, 2]))
0 1 0
1 0 0
0 0 1
>>> from_word([1, 3, 2], letters=4).sums
(0, 1, 1, 1)

## to_word
`filling` is read upward, and its rightmost column is the letter 1.

>>> to_word(Filling([(1, 3)] * 4, [2, None, 1, 3]))
[1, 3, 2]
"""
