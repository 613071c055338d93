// NUNC Local's statistic at each full window, by counting both sides of every split afresh.
// The inputs are the stream, and the window's length with the number of quantiles. The protocol is in Support/Peer.cs.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <vector>

static std::vector<double> input(char** words) {
    std::vector<double> values(atol(words[1]) * atol(words[2]));
    std::ifstream(words[0], std::ios::binary).read(reinterpret_cast<char*>(values.data()), values.size() * sizeof(double));
    return values;
}

static double likelihood(const double* values, int count, double quantile) {
    double below = 0;
    for (int i = 0; i < count; i++) below += (values[i] < quantile) + 0.5 * (values[i] == quantile);
    double share = below / count;
    return share == 0 || share == 1 ? 0 : count * (share * std::log(share) + (1 - share) * std::log(1 - share));
}

static double statistic(const double* window, int length, int quantiles) {
    std::vector<double> sorted(window, window + length), ratios(length);
    std::sort(sorted.begin(), sorted.end());
    for (int k = 1; k <= quantiles; k++) {
        double place = length / (1 + std::pow(2 * length - 1, 1 - (2.0 * k - 1) / quantiles)) - 0.5;
        double low = sorted[int(place)], quantile = low + (place - int(place)) * (sorted[int(std::ceil(place))] - low);
        double whole = likelihood(window, length, quantile);
        for (int j = 1; j < length; j++)
            ratios[j] += likelihood(window, j, quantile) + likelihood(window + j, length - j, quantile) - whole;
    }
    return 2 * *std::max_element(ratios.begin(), ratios.end());
}

int main(int, char** argv) {
    std::vector<double> stream = input(argv + 1), settings = input(argv + 4), answer;
    std::clock_t start = std::clock();
    for (size_t first = 0; first + settings[0] <= stream.size(); first++)
        answer.push_back(statistic(&stream[first], settings[0], settings[1]));
    std::printf("%.17g\n", double(std::clock() - start) / CLOCKS_PER_SEC);
    for (double value : answer) std::printf("%.17g\n", value);
}
