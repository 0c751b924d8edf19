for case in range(int(input())):
    text, _, *words = input().split()
    child, ends = [{}], [[]]
    for k, word in enumerate(words):
        v = 0
        for c in word:
            if c not in child[v]:
                child[v][c] = len(child)
                child.append({})
                ends.append([])
            v = child[v][c]
        ends[v].append(k)
    link = [0] * len(child)
    queue = list(child[0].values())
    while queue:
        u = queue.pop(0)
        for c, v in child[u].items():
            w = link[u]
            while w and c not in child[w]:
                w = link[w]
            link[v] = child[w].get(c, 0)
            ends[v] += ends[link[v]]
            queue.append(v)
    counts = [0] * len(words)
    v = 0
    for c in text:
        while v and c not in child[v]:
            v = link[v]
        v = child[v].get(c, 0)
        for k in ends[v]:
            counts[k] += 1
    print(*counts)
