"""Aho-Corasick. Reads a count, then that many lines "text k p1 ... pk".

Prints how often each pattern occurs in its text.
"""
import sys
from collections import deque


def count_matches(t: str, patterns: list[str]) -> list[int]:
    #@ build
    nxt, ends = [{}], [[]]
    for k, w in enumerate(patterns):
        v = 0
        for c in w:
            if c not in nxt[v]:
                nxt[v][c] = len(nxt)  #@ create
                nxt.append({})
                ends.append([])
            v = nxt[v][c]  #@ follow
        ends[v].append(k)  #@ end
    #@

    link, output = [-1] * len(nxt), [-1] * len(nxt)
    go = [{} for _ in nxt]  # the completed transitions; what is missing leads to 0
    #@ links
    queue = deque([0])
    while queue:
        u = queue.popleft()  #@ dequeue
        for c, v in sorted(nxt[u].items()):
            w = link[u]
            while w >= 0 and c not in nxt[w]:  #@ probe
                w = link[w]
            link[v] = 0 if w < 0 else nxt[w][c]  #@ link root
            x = link[v]
            output[v] = x if ends[x] else output[x]  #@ output
            queue.append(v)
        go[u] = {**go[link[u] if u else 0], **nxt[u]}  #@ complete completeRoot
    #@

    #@ match
    counts, v = [0] * len(patterns), 0
    for c in t:
        # In one step: v = go[v].get(c, 0)
        while v and c not in nxt[v]:
            v = link[v]  #@ fall
        v = nxt[v].get(c, 0)  #@ move stay
        u = v
        while u >= 0:
            for k in ends[u]:
                counts[k] += 1  #@ report reportOutput
            u = output[u]
    #@
    return counts


for line in sys.stdin.read().splitlines()[1:]:
    if line.strip():
        text, _, *words = line.split()
        print(*count_matches(text, words))
