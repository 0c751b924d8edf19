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
  for (int c = 0; c <= last; c++) {
    int j = 2 * C - c, room = R - c;
    int k = c < R ? room : 1 - c % 2;  //@ outside touch
    if (c < R && len[j] < room)
      k = len[j];  //@ copy
    else
      while (c - k > 0 && c + k < last &&
             t[c - k - 1] == t[c + k + 1])  //@ differ
        k += 2;  //@ equal
    len[c] = k;  //@ record
    if (c + k > R) C = c, R = c + k;  //@ move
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
    for (size_t c = 0; c < len.size(); c++)
      cout << len[c] << " \n"[c + 1 == len.size()];
  }
}
