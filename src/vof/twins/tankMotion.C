// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/tankMotion.H"
#include "vof/twins/borrowedClock.H"
#include "solidBodyMotionFunction.H"

std::optional<Foam::dictionary> Foam::tankMotion::find(const storedCase& vof)
{
    const dictionary file = vof.read("constant/dynamicMeshDict");
    const dictionary& mover = file.optionalSubDict("mover");
    const dictionary& motion = mover.optionalSubDict("solidBodyCoeffs");

    const auto names =
        [](const dictionary& dict, const word& key, const wordList& words)
    {
        return dict.found(key) && !dict.isDict(key)
            && dict.lookup(key)[0].isWord()
            && contains(words, dict.lookup(key)[0].wordToken());
    };
    const auto movesAll = [&](const word& key) {
        return !motion.found(key) || names(motion, key, {"all", "none"});
    };

    const bool isSolid = names(mover, "motionSolver", {"solidBody"})
        || names(mover, "solver", {"solidBody"})
        || names(mover, "type", {"solidBody"});

    return isSolid && movesAll("cellZone") && movesAll("cellSet")
            && !names(file, "dynamicFvMesh", {"staticFvMesh"})
        ? std::optional(dictionary(dictionary::null, motion))
        : std::nullopt;
}


std::unique_ptr<Foam::tankMotion> Foam::tankMotion::New(
    const storedCase& vof, const scalar start, const scalar end)
{
    const std::optional<dictionary> motion = find(vof);
    return motion && end > start
        ? std::make_unique<tankMotion>(vof.mesh(), *motion, start, end)
        : nullptr;
}


Foam::tankMotion::tankMotion(
    const fvMesh& mesh,
    const dictionary& dict,
    const scalar start,
    const scalar end) :
    runTime_(mesh.time()),
    dict_(dictionary::null, dict),
    function_(solidBodyMotionFunction::New(dict_, runTime_).ptr()),
    origin_(mesh.bounds().midpoint()),
    start_(start),
    end_(end)
{
}


Foam::tankMotion::~tankMotion() = default;


Foam::tankMotion::state Foam::tankMotion::at(
    const scalar time, const label stride) const
{
    struct pose
    {
        point place;

        //- Its rows are the tank's axes in the laboratory
        tensor axes;
    };

    borrowedClock clock(runTime_);
    const auto poseAt = [&](const scalar t)
    {
        clock.set(std::clamp(t, start_, end_));
        const septernion move = function_->transformation();
        const auto turned = [&](const vector& v)
        { return move.r().transform(v); };
        return pose{
            move.transformPoint(origin_),
            tensor(turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1}))};
    };

    const scalar step = (end_ - start_) * stride / nSteps;
    const scalar middle = std::clamp(time, start_ + step, end_ - step);
    const pose before = poseAt(middle - step);
    const pose between = poseAt(middle);
    const pose after = poseAt(middle + step);

    const tensor toTank = poseAt(time).axes;
    const vector acceleration =
        (after.place - 2 * between.place + before.place) / sqr(step);

    // For a small turn, this is the unit tensor plus its angle crossed with it
    const tensor turn = before.axes & after.axes.T();
    return {
        toTank,
        toTank
            & ((after.place - before.place) / (2 * step)
               + (time - middle) * acceleration),
        toTank & acceleration,
        vector(
            turn.zy() - turn.yz(), turn.xz() - turn.zx(), turn.yx() - turn.xy())
            / (4 * step)};
}


Foam::vofColumns::velocityMap Foam::tankMotion::relativeVelocity(
    const scalar time) const
{
    return [tank = at(time), origin = origin_](const point& x, const vector& U)
    {
        return vector(
            (tank.toTank & U) - tank.velocity - (tank.omega ^ (x - origin)));
    };
}
