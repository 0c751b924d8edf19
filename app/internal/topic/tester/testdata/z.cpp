#include <cstdio>
#include <cstring>

char s[100];
int z[100];

int main() {
  int cases;
  scanf("%d", &cases);
  while (cases--) {
    scanf("%s", s);
    int n = strlen(s);
    memset(z, 0, sizeof z);
    for (int i = 1, l = 0, r = 0; i < n; i++) {
      if (i < r) z[i] = z[i - l] < r - i ? z[i - l] : r - i;
      while (i + z[i] < n && s[z[i]] == s[i + z[i]]) z[i]++;
      if (i + z[i] > r) l = i, r = i + z[i];
    }
    for (int i = 0; i < n; i++) printf("%d%c", z[i], " \n"[i == n - 1]);
  }
}
