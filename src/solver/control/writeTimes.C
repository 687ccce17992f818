// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/writeTimes.H"
#include "cases/entries/entries.H"
#include "compat/writing.H"

void Foam::checkWriteTimes(const Time& runTime)
{
    const entries in(runTime.controlDict());
    const word control =
        compat::getOrDefault(in.dict(), "writeControl", word("timeStep"));
    const scalar interval = compat::writeSettings::interval(runTime);
    if (control != "none" && !(interval > 0))
    {
        refuse(
            in.where(),
            "writeInterval is ",
            interval,
            ". Give a positive number.");
    }

    const scalar start = runTime.value();
    const scalar end = runTime.endTime().value();
    if (end <= start)
    {
        warn(
            in.where(),
            "endTime is ",
            end,
            ", and the run starts at ",
            start,
            ". There is nothing to do.");
        return;
    }

    // Times have six digits by OpenFOAM's default
    constexpr scalar rounding = 1e-6;

    // The lines differ in whether they count from the start of a restart
    const auto isWritten = [&](const scalar span)
    {
        return span > interval / 2
            && mag(std::remainder(span, interval)) < rounding * interval;
    };
    if (contains({"runTime", "adjustableRunTime", "adjustable"}, control)
        && !isWritten(end - start) && !isWritten(end))
    {
        warn(
            in.where(),
            "writeInterval ",
            interval,
            " does not lead to endTime ",
            end,
            ", so the end of the run will not be written.");
    }

    const instantList times = runTime.times();
    if (!times.empty()
        && times.last().value() > start + rounding * (end - start)
        && times.last().name() != runTime.constant())
    {
        warn(
            in.where(),
            "the run starts at ",
            start,
            ", but the case has times up to ",
            times.last().name(),
            ". They are replaced as it reaches them. To go on from the last, "
            "use startFrom latestTime.");
    }
}
