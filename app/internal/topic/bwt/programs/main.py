"""The LF mapping of each word's Burrows-Wheeler transform.
With the argument bwt it prints the transform, and with
unbwt it reads transforms and prints their words.
Reads a count, then that many words."""
import sys
from collections import Counter
from itertools import accumulate


def suffix_array(s: str) -> list[int]:
    """By doubling, in O(n log^2 n). SA-IS would take O(n)."""
    rank, k = [ord(ch) for ch in s], 1
    while k < len(s):
        keys = list(zip(rank, rank[k:] + [-1] * k))
        ranks = {x: r for r, x in enumerate(sorted(keys))}
        rank, k = [ranks[x] for x in keys], 2 * k
    return sorted(range(len(s)), key=lambda i: rank[i])


def bwt(text: str) -> tuple[str, list[int]]:
    """The last column L, and the suffix array.
    O(n) once sorted."""
    #@ transform
    t, L = text + "$", []
    sa = suffix_array(t)  #@ sort
    for i in sa:
        if i == 0:
            L.append("$")  #@ wrap
        else:
            L.append(t[i - 1])  #@ read
    #@
    return "".join(L), sa


#@ mapping
# C[ch] is the first row of F with ch.
def first_rows(L: str) -> Counter:
    C, row = Counter(), 0
    for ch, count in sorted(Counter(L).items()):
        C[ch] = row  #@ count
        row += count
    return C

#@

#@ mapping
def lf_mapping(L: str) -> list[int]:
    C, seen, lf = first_rows(L), Counter(), [0] * len(L)
    for row, ch in enumerate(L):
        lf[row] = C[ch] + seen[ch]  #@ map
        seen[ch] += 1
    return lf
#@


def invert(L: str):
    """The text whose transform is L, or None. O(n)."""
    lf, n = lf_mapping(L), len(L) - 1
    #@ invert
    t = ["?"] * n
    row, i = 0, n - 1
    while L[row] != "$":
        t[i] = L[row]  #@ recover take
        row, i = lf[row], i - 1
    if i >= 0:  # rows were missed
        return None  #@ early
    return "".join(t)  #@ end
    #@


def searcher(L: str, sa: list[int]):
    """O(n) time and memory for each different character."""
    n, C = len(L) - 1, first_rows(L)
    counts = {ch: [0, *accumulate(last == ch for last in L)] for ch in C}

    def occ(ch: str, r: int) -> int:
        return counts[ch][r] if ch in counts else 0

    def search(p: str) -> list[int]:
        """The starts of p. It finds their rows in O(m)."""
        #@ backward locate
        # occ(ch, r) counts ch in L before row r.
        lo, hi = 0, n + 1
        for k in reversed(range(len(p))):
            ch = p[k]
            lo = C[ch] + occ(ch, lo)  #@ narrow
            hi = C[ch] + occ(ch, hi)
            if lo == hi:
                return []  #@ none
        return sorted(sa[lo:hi])  #@ found
        #@

    return search


def check(text: str, L: str, sa: list[int]) -> None:
    """The inversion, and the search against a plain one."""
    assert invert(L) == text
    assert invert("$" + text) is None
    search = searcher(L, sa)
    for p in "a", "ab", "bab", "aabaa":
        assert search(p) == [i for i in range(len(text))
                             if text.startswith(p, i)]


def answer(task: str, word: str) -> list:
    if task == "unbwt":
        return [invert(word) or "no transform"]
    L, sa = bwt(word)
    check(word, L, sa)
    return [L] if task == "bwt" else lf_mapping(L)


for word in sys.stdin.read().split()[1:]:
    print(*answer("".join(sys.argv[1:]), word))
