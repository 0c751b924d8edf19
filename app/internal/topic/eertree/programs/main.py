"""Counts each word's different palindromes, and their occurrences. Reads a count, then that many words."""
import sys


def palindromes(s: str) -> tuple[int, int]:
    #@ build
    length, link = [0, -1], [1, -1]
    nxt, count = [{}, {}], [0, 0]

    def fits(u: int, i: int) -> bool:
        j = i - length[u] - 1
        return j >= 0 and s[j] == s[i]

    u = 0
    for i, ch in enumerate(s):
        while not fits(u, i):
            u = link[u]  #@ misfit
        if ch not in nxt[u]:
            v = nxt[u][ch] = len(nxt)  #@ create
            length.append(length[u] + 2)
            nxt.append({})
            count.append(0)
            link.append(0)  #@ single
            if u != 1:
                w = link[u]
                while not fits(w, i):
                    w = link[w]  #@ seek
                link[v] = nxt[w][ch]  #@ link
        u = nxt[u][ch]  #@ known
        count[u] += 1
    #@ occurrences
    for v in range(len(nxt) - 1, 1, -1):
        if link[v] != 0:
            count[link[v]] += count[v]  #@ count
    #@
    return len(nxt) - 2, sum(count)


for word in sys.stdin.read().split()[1:]:
    print(*palindromes(word))
