// The Z array of each word. Reads a count, then that many words.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

//@ build match
vector<int> z_array(const string& s) {
  int n = s.size(), L = 0, R = -1;
  vector<int> z(n);
  z[0] = n;  //@ first
  for (int i = 1; i < n; i++) {
    int j = i - L, rest = R - i + 1;
    int k = max(rest, 0);  //@ outside touch
    if (i <= R && z[j] != rest)
      k = min(z[j], rest);  //@ copy cut
    else
      while (i + k < n && s[k] == s[i + k])  //@ differ
        k++;  //@ equal
    if (k > 0 && i + k - 1 > R)
      L = i, R = i + k - 1;  //@ move
    z[i] = k;  //@ record
  }
  return z;
}
//@

//@ match
vector<int> match(string t, string p) {
  vector<int> z = z_array(p + '\0' + t), starts;
  int m = p.size();
  for (int i = m + 1; i < (int)z.size(); i++)
    if (z[i] == m) starts.push_back(i - m - 1);  //@ found
  return starts;
}
//@

int main() {
  int cases;
  cin >> cases;
  while (cases--) {
    string s;
    cin >> s;
    vector<int> z = z_array(s);
    for (size_t i = 0; i < z.size(); i++)
      cout << z[i] << " \n"[i + 1 == z.size()];
  }
}
