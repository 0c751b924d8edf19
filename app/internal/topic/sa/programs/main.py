"""The suffix array of each word, or with the argument "rank" or "lcp" that array.

Reads a count, then that many words.
"""
import sys


def suffix_array(s: str) -> list[int]:
    """The built-in stable sort stands in for counting sort, which makes it O(n log^2 n)."""
    n = len(s)
    order = {ch: r for r, ch in enumerate(sorted(set(s)))}
    #@ doubling
    rank = [order[ch] for ch in s]  #@ ranked
    sa = sorted(range(n), key=lambda i: rank[i])
    w = 1
    while rank[sa[-1]] < n - 1:  # some ranks tie
        # (rank[i], rank[i+w]), or -1 past the end
        pair = list(zip(rank, rank[w:] + [-1] * w))  #@ paired
        sa.sort(key=lambda i: pair[i][1])  #@ second
        sa.sort(key=lambda i: pair[i][0])  #@ stable
        new, r, above = [0] * n, -1, None
        for i in sa:
            if pair[i] != above:
                r += 1  #@ rename renameFirst
            new[i], above = r, pair[i]  #@ tie
        rank, w = new, 2 * w  #@ doubled sorted
    #@
    return sa


def ranks(sa: list[int]) -> list[int]:
    rank = [0] * len(sa)
    for row, i in enumerate(sa):
        rank[i] = row
    return rank


def kasai(s: str, sa: list[int]) -> list[int]:
    n = len(s)
    #@ lcp
    rank, lcp, h = ranks(sa), [0] * n, 0
    for i in range(n):
        if rank[i] == 0:
            h = 0  #@ first
            continue
        j = sa[rank[i] - 1]  #@ begin
        while (max(i, j) + h < n
               and s[i + h] == s[j + h]):
            h += 1  #@ equal
        lcp[rank[i]] = h  #@ record
        h = max(h - 1, 0)
    #@
    return lcp


task = sys.argv[1] if len(sys.argv) > 1 else "sa"
for word in sys.stdin.read().split()[1:]:
    answer = suffix_array(word)
    if task == "rank":
        answer = ranks(answer)
    elif task == "lcp":
        answer = kasai(word, answer)
    print(*answer)
