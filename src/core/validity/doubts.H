// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far a shallow flow is to be doubted in each cell, judged from that flow
// alone. docs/preview.md gives each test, and how well they have done.
//
// A cause that stays in its place counts once it has been met. One that moves
// counts by the share of the time for which it is there, and later times weigh
// more. So a surge at the start marks nothing, and waves that go on breaking
// do.

#ifndef swm_doubts_H
#define swm_doubts_H

#include "core/mesh/edgeMesh.H"

#include <array>
#include <functional>
#include <optional>

namespace swm
{

//- Those that stay in their place come first
enum class cause
{
    structure,
    lid,
    leftOut,
    fall,
    jump,
    separation,
    shortWaves,
    lastMoment,
    spill,
    end
};

constexpr int nCauses = int(cause::end);

//- As a clause
const char* reasonFor(cause c);

//- From this doubt on, a cell belongs to a zone
constexpr double zoneDoubt = 0.5;


class doubts
{
public:
    //- For the cells, and then the ghosts
    using values = std::vector<double>;

    struct setting
    {
        //- With only those edges across which the water is one
        edgeMesh mesh;

        double g;

        //- Zero if the pressure is hydrostatic
        int nPressureModes;

        values bed;
        values lid;

        //- 1 or 0
        values isAtStructure;
        values isLeftOut;
        values isAtOpening;

        //- Gives the ghosts the values of the cells that they stand for
        std::function<void(values&)> exchange;

        std::function<double(double)> sumOverRanks;
    };

    struct flow
    {
        values depth;
        std::array<values, 2> velocity;

        //- The size of the last moment
        values lastMoment;
    };

    //- All ranks call each function that is not const
    explicit doubts(setting given);

    //- Counts a flow in. Its share of all that has been seen is from 0 to 1.
    void observe(flow now, double share);

    //- The depth at which the last flow's water lay, in the mean
    double usualDepth() const { return usualDepth_; }

    //- From 0 to 1
    double of(int cell) const;

    //- The sum of 2^cause over those that reach zoneDoubt
    int causesIn(int cell) const;

    //- Takes up what those two gave in an earlier run
    void restore(int cell, double doubt, int causes);

private:
    double of(int cell, int cause) const;

    vec2 u(const int cell) const
    {
        return {now_.velocity[0][cell], now_.velocity[1][cell]};
    }
    double level(const int cell) const
    {
        return at_.bed[cell] + now_.depth[cell];
    }
    bool isWet(int cell) const;

    //- Whether the water is the same on both sides
    bool joins(const edge& e) const;

    double froudeOf(int cell, double speed) const;

    //- Over the edges that join. Its ghosts are set first.
    std::vector<vec2> slopesOf(values field) const;

    //- Raises each value to its neighbour's plus gain(edge from it), for as long as any rises
    void spread(
        values& field, const std::function<double(const edge&)>& gain) const;

    //- Over a few rings of cells, for the ghosts too
    values meanAbout(values field) const;

    //- 1 within the reach of any cell, and else 0
    values within(values reaches) const;

    // Each is from 0 to 1
    //- With no least discharge, only where the water drops clear of the bed that it leaves
    values findFalls(
        double leastFroude, std::optional<double> leastDischarge) const;
    values findJumps() const;
    values findSeparation() const;
    values findShortWaves(double share);

    double steepestBed() const;

    void findUphill();

    setting at_;

    //- How far the bed has risen or fallen, beyond the slope that the model can follow
    values relief_;

    //- The direction in which it rises, of any length
    std::array<values, 2> uphill_;

    flow now_;
    double usualDepth_ = 0;

    //- The greatest so far, or the share of the time
    std::array<values, nCauses> seen_;

    // Means in time: the surface's slope and the water's spreading, the squares
    // of those and of their curvature, and whether they are notable
    std::array<values, 3> meanParts_;
    values slopeSqr_;
    values curvatureSqr_;
    values wavy_;
};

} // namespace swm

#endif
