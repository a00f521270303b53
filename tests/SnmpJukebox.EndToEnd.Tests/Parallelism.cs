// These tests mostly wait for sound that plays in real time, so more run at once than there are cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]
