// Manacher: the length of the longest palindrome around each of a word's 2n-1 centres.
// Reads a count, then that many words.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

//@ build
vector<int> manacher(const string& s) {
  string t;
  for (char x : s) t += x, t += '#';
  int last = t.size() - 2, C = 0, R = -1;
  vector<int> len(last + 1);
  for (int pos = 0; pos <= last; pos++) {
    int j = 2 * C - pos, room = R - pos;
    int k = pos < R ? room : 1 - pos % 2;  //@ outside touch
    if (pos < R && len[j] < room)
      k = len[j];  //@ copy
    else
      while (pos - k > 0 && pos + k < last &&
             t[pos - k - 1] == t[pos + k + 1])  //@ differ
        k += 2;  //@ equal
    len[pos] = k;  //@ record
    if (pos + k > R) C = pos, R = pos + k;  //@ move
  }
  return len;
}
//@

int main() {
  int cases;
  cin >> cases;
  while (cases--) {
    string s;
    cin >> s;
    vector<int> len = manacher(s);
    for (size_t pos = 0; pos < len.size(); pos++)
      cout << len[pos] << " \n"[pos + 1 == len.size()];
  }
}
