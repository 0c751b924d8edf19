// The boundaries of each word's Lyndon factors. Reads a count, then that many words.
#include <iostream>
#include <string>
#include <vector>
using namespace std;

//@ duval
vector<int> duval(const string& s) {
  int n = s.size(), i = 0;
  vector<int> cuts = {0};
  while (i < n) {
    int j = i + 1, k = i;  //@ start
    for (; j < n && s[j] >= s[k]; j++) {  //@ less end
      if (s[j] == s[k]) k++;  //@ equal
      else k = i;  //@ greater
    }
    while (i <= k) cuts.push_back(i += j - k);  //@ factor
  }
  return cuts;
}
//@

//@ leastRotation
int least_rotation(string s) {
  int n = s.size(), i = 0, least = 0;
  s += s;
  while (i < n) {
    least = i;  //@ candidate
    int j = i + 1, k = i;
    for (; j < 2 * n && s[j] >= s[k]; j++) {  //@ less end
      if (s[j] == s[k]) k++;  //@ equal
      else k = i;  //@ greater
    }
    while (i <= k) i += j - k;  //@ skip
  }
  return least;  //@ found
}
//@

int main(int argc, char** argv) {
  bool rotation = argc > 1 && string(argv[1]) == "rotation";
  int cases;
  cin >> cases;
  while (cases--) {
    string s;
    cin >> s;
    vector<int> out = rotation ? vector<int>{least_rotation(s)} : duval(s);
    for (size_t i = 0; i < out.size(); i++)
      cout << out[i] << " \n"[i + 1 == out.size()];
  }
}
