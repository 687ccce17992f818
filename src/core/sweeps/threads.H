// SPDX-License-Identifier: GPL-3.0-or-later
//
// The threads that share a sweep, by OpenMP. No result may depend on how many
// there are, so their number is free to follow the work and the machine.

#ifndef swm_threads_H
#define swm_threads_H

#include "core/mesh/blockLayout.H"

namespace swm
{

class threads
{
public:
    //- Where other ranks want the cores, one is the default. OMP_NUM_THREADS
    //  has the last word.
    static void expectOtherRanks(bool areThere);

    //- There are never more
    static int most();

    //- How many would pay for a sweep of some cells, as things stand
    static int countFor(long nCells);

    //- Calls body(k) for each k up to n, all at once. They compute in the
    //  caller's floating-point mode, and their faults become the caller's.
    template<class Body>
    static void run(const int n, const Body& body)
    {
        if (n == 1)
        {
            body(0);
            return;
        }
        runTogether(
            n,
            &body,
            [](const void* erased, const int k)
            { (*static_cast<const Body*>(erased))(k); });
    }

    //- Calls body(i) for each of some ranges of blocks
    template<class Body>
    static void forEach(const std::vector<range>& list, const Body& body)
    {
        const long size = long(list.size());
        long nBlocks = 0;
        for (const range blocks : list)
        {
            nBlocks += blocks.end - blocks.begin;
        }
        const int n = countFor(nBlocks * blockWidth);
        run(n,
            [&](const int k)
            {
                for (long i = size * k / n; i < size * (k + 1) / n; ++i)
                {
                    body(int(i));
                }
            });
    }

private:
    static void runTogether(
        int n, const void* body, void (*call)(const void*, int));
};

} // namespace swm

#endif
