// Counts each word's different palindromes, and their occurrences. Reads a count, then that many words.
#include <array>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>
using namespace std;

void solve(const string& s) {
  //@ build
  int n = s.size(), states = 2, u = 0;
  vector<int> len(n + 2), link(n + 2), count(n + 2);
  vector<array<int, 26>> next(n + 2);
  len[1] = -1, link[0] = 1;
  for (int i = 0; i < n; i++) {
    auto fits = [&](int u) {
      return len[u] < i && s[i - len[u] - 1] == s[i];
    };
    int ch = s[i] - 'a';
    while (!fits(u)) u = link[u];  //@ misfit
    if (!next[u][ch]) {
      int v = next[u][ch] = states++;  //@ create
      len[v] = len[u] + 2;
      if (u == 1) link[v] = 0;  //@ single
      else {
        int w = link[u];
        while (!fits(w)) w = link[w];  //@ seek
        link[v] = next[w][ch];  //@ link
      }
    }
    count[u = next[u][ch]]++;  //@ known
  }
  //@ occurrences
  for (int v = states - 1; v >= 2; v--)
    if (link[v]) count[link[v]] += count[v];  //@ count
  //@
  cout << states - 2 << ' ' << accumulate(count.begin(), count.end(), 0LL) << '\n';
}

int main() {
  int cases;
  cin >> cases;
  while (cases--) {
    string s;
    cin >> s;
    solve(s);
  }
}
