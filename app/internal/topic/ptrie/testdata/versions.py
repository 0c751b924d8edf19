"""A persistent trie. Reads a count, then that many lines "query k w1 ... wk".

Prints how many of the words start with the query, asking about one word's range at a time.
"""
import sys


def solve(query, words):
    #@ insert
    nxt, count, ends = [{}], [0], [0]
    root = [0]  # of each version

    def copy(old):  # and count the word that passes through
        nxt.append(dict(nxt[old]))
        count.append(count[old] + 1)
        ends.append(ends[old])
        return len(nxt) - 1

    def insert(w):
        old = root[-1]  # the latest version
        new = copy(old)
        root.append(new)
        for ch in w:
            p = new
            old = nxt[old].get(ch, 0)  # 0 if there is no edge
            new = copy(old)
            nxt[p][ch] = new
        ends[new] += 1
    #@

    #@ range
    def walk(k, q):
        v = root[k]
        for ch in q:
            v = nxt[v].get(ch, 0)
        return v

    def among(i, j, q):
        u, v = walk(i - 1, q), walk(j, q)
        return count[v] - count[u], ends[v] - ends[u]
    #@

    for word in words:
        insert(word)
    return sum(among(k, k, query)[0] > 0 for k in range(1, len(words) + 1))


for line in sys.stdin.read().splitlines()[1:]:
    if line.strip():
        asked, _, *given = line.split()
        print(solve(asked, given))
