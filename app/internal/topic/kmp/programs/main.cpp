// KMP. Reads a count, then that many words, and prints the fail array of each.
// With the argument "count" a case is a text and a pattern, and it prints the number of matches.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

//@ build
vector<int> build(const string& p) {
  int m = p.size(), k = 0;
  vector<int> fail(m, 0);  //@ first
  for (int i = 1; i < m; i++) {
    while (k > 0 && p[i] != p[k])  //@ differ
      k = fail[k - 1];  //@ fall
    if (p[i] == p[k]) k++;  //@ equal stuck
    fail[i] = k;  //@ record
  }
  return fail;
}
//@

//@ match
vector<int> match(string t, string p) {
  vector<int> fail = build(p), starts;
  int n = t.size(), m = p.size(), k = 0;
  for (int i = 0; i < n; i++) {
    while (k > 0 && t[i] != p[k])  //@ differ
      k = fail[k - 1];  //@ fall
    if (t[i] == p[k]) k++;  //@ equal stuck
    if (k == m) {
      starts.push_back(i - m + 1);  //@ found
      k = fail[k - 1];  //@ resume
    }
  }
  return starts;
}
//@

int main(int argc, char** argv) {
  bool counting = argc > 1 && string(argv[1]) == "count";
  int cases;
  cin >> cases;
  while (cases--) {
    string t, p;
    if (counting) {
      cin >> t >> p;
      cout << match(t, p).size() << '\n';
      continue;
    }
    cin >> p;
    vector<int> fail = build(p);
    for (size_t i = 0; i < fail.size(); i++)
      cout << fail[i] << " \n"[i + 1 == fail.size()];
  }
}
