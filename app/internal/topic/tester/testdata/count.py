for case in range(int(input())):
    t, p = input().split()
    fail = [0] * len(p)
    k = 0
    for i in range(1, len(p)):
        while k > 0 and p[i] != p[k]:
            k = fail[k - 1]
        k += p[i] == p[k]
        fail[i] = k
    k = count = 0
    for c in t:
        while k > 0 and c != p[k]:
            k = fail[k - 1]
        k += c == p[k]
        if k == len(p):
            count += 1
            k = fail[-1]
    print(count)
