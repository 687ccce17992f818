// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sweeps/threads.H"

#include <cfenv>
#include <cstdlib>
#include <ctime>
#include <omp.h>

namespace
{

//- With fewer cells, a thread's share of a step takes little longer than
//  starting it. By trial on a dam break; SWM_CELLS_PER_THREAD overrides it.
constexpr long usualCellsPerThread = 2000;

//- Threads that take this many times the work of the busiest are waiting for
//  cores, and half as many would do as well
constexpr double crowded = 1.7;

// In seconds: how long we watch for that, and then keep to fewer. The watch
// spans several of the system's time slices.
constexpr double watchTime = 0.05;
constexpr double shortestPause = 0.2;
constexpr double longestPause = 10;

double secondsBy(const clockid_t clock)
{
    timespec now{};
    clock_gettime(clock, &now);
    return double(now.tv_sec) + 1e-9 * double(now.tv_nsec);
}


//- Halves the threads while the machine is busy, and tries more now and then
class throttle
{
public:
    int most = omp_get_max_threads();

    int allowed()
    {
        if (limit_ < most && secondsBy(CLOCK_MONOTONIC) > resume_)
        {
            limit_ = most;
        }
        return std::min(limit_, most);
    }

    void note(const int nThreads, const double elapsed, const double busiest)
    {
        elapsed_ += elapsed;
        worked_ += busiest;
        if (elapsed_ < watchTime)
        {
            return;
        }
        if (elapsed_ > crowded * worked_)
        {
            limit_ = nThreads / 2;
            resume_ = secondsBy(CLOCK_MONOTONIC) + pause_;
            pause_ = std::min(2 * pause_, longestPause);
        }
        else if (limit_ >= most)
        {
            pause_ = shortestPause;
        }
        elapsed_ = worked_ = 0;
    }

private:
    int limit_ = most;
    double elapsed_ = 0;
    double worked_ = 0;
    double resume_ = 0;
    double pause_ = shortestPause;
};

throttle& ofProcess()
{
    static throttle only;
    return only;
}

} // namespace


void swm::threads::expectOtherRanks(const bool areThere)
{
    ofProcess().most =
        areThere && !std::getenv("OMP_NUM_THREADS") ? 1 : omp_get_max_threads();
}


int swm::threads::most()
{
    return omp_get_max_threads();
}


int swm::threads::countFor(const long nCells)
{
    static const char* const given = std::getenv("SWM_CELLS_PER_THREAD");
    static const long each = given
        ? std::max(std::strtol(given, nullptr, 10), 1L)
        : usualCellsPerThread;
    return nCells < 2 * each
        ? 1
        : int(std::min<long>(nCells / each, ofProcess().allowed()));
}


void swm::threads::runTogether(
    const int n, const void* body, void (*call)(const void*, int))
{
    std::fenv_t mode;
    std::fegetenv(&mode);
    int faults = 0;
    double busiest = 0;
    const double start = secondsBy(CLOCK_MONOTONIC);

#pragma omp parallel for num_threads(n) schedule(static, 1)                    \
    reduction(|                                                                \
              : faults) reduction(max                                          \
                                  : busiest)
    for (int k = 0; k < n; ++k)
    {
        const double before = secondsBy(CLOCK_THREAD_CPUTIME_ID);
        std::fesetenv(&mode);
        call(body, k);
        faults |= std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        busiest = max(busiest, secondsBy(CLOCK_THREAD_CPUTIME_ID) - before);
    }

    ofProcess().note(n, secondsBy(CLOCK_MONOTONIC) - start, busiest);
    std::feraiseexcept(faults & ~std::fetestexcept(FE_ALL_EXCEPT));
}
