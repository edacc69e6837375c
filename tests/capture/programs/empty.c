/* What a student may hand in. */
int main(void) { return 0; }
