import sys


def solve(s):
    n = len(s)
    rank = [ord(c) - 97 for c in s]
    k = 1
    while True:
        key = [(rank[i], rank[i + k] if i + k < n else -1) for i in range(n)]
        sa = sorted(range(n), key=key.__getitem__)
        rank[sa[0]] = 0
        for row in range(1, n):
            rank[sa[row]] = rank[sa[row - 1]] + (key[sa[row]] != key[sa[row - 1]])
        k *= 2
        if k >= n:
            break
    lcp = [0] * n
    h = 0
    for i in range(n):
        if rank[i] > 0:
            j = sa[rank[i] - 1]
            while max(i, j) + h < n and s[i + h] == s[j + h]:
                h += 1
            lcp[rank[i]] = h
        h = max(h - 1, 0)
    return {"sa": sa, "rank": rank, "lcp": lcp}[sys.argv[1]]


for case in range(int(input())):
    s = input()
    print(*solve(s))
