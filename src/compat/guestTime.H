// SPDX-License-Identifier: GPL-3.0-or-later
//
// A second Time in a running solver, alike on openfoam.org and openfoam.com.

#ifndef swm_guestTime_H
#define swm_guestTime_H

#include "compat/core.H"

#include <tuple>

namespace Foam::compat
{

//- One that its host moves on, and tells when to write
class guestTime : public Time
{
public:
    //- While this lives, how times are named may change. All Times share that.
    class keptNaming
    {
    public:
        keptNaming() = default;
        keptNaming(const keptNaming&) = delete;
        keptNaming& operator=(const keptNaming&) = delete;

        ~keptNaming() { naming() = saved_; }

    private:
#ifdef OPENFOAM_ORG
        using settings = std::tuple<format, int, int>;

        static std::tuple<format&, int&, int&> naming()
        {
            return {format_, precision_, curPrecision_};
        }
#else
        using settings = std::tuple<decltype(format_), int>;

        static std::tuple<decltype(format_)&, int&> naming()
        {
            return {format_, precision_};
        }
#endif

        settings saved_ = naming();
    };

    //- That of the case in a folder, at its host's time
    guestTime(const fileName& folder, const Time& host) :
        Time(controlDictName, folder.path(), fileName(folder.name()))
    {
        follow(host);
        startTime_ = host.value();
        startTimeIndex_ = timeIndex();
        endTime_ = host.endTime().value();
    }

    //- Takes its host's time, the name of that, and whether it is written
    void follow(const Time& host)
    {
        setState(host);
    }

    //- To a time that is not written
    void step(const scalar deltaT)
    {
        const scalar next = value() + deltaT;
        setState(unwritten_);
        setExactDeltaT(*this, deltaT);
        setTime(next, timeIndex() + 1);
    }

    //- To where its last step began, so that it can take that again
    void stepBack()
    {
        setTime(value() - deltaTValue(), timeIndex());
    }

    void startFunctions()
    {
        functions().start();
    }

    void executeFunctions()
    {
        functions().execute();
    }

    void endFunctions()
    {
        functions().end();
    }

private:
    //- All but the count and the length of its own steps
    void setState(const TimeState& other)
    {
        const label index = timeIndex();
        const scalar deltaT = deltaTValue();
        TimeState::operator=(other);

        const word shown = compat::timeName(*this);
        setTime(value(), index);
        dimensionedScalar::name() = shown;
        setExactDeltaT(*this, deltaT);
    }

    functionObjectList& functions()
    {
        return const_cast<functionObjectList&>(functionObjects());
    }

    TimeState unwritten_;
};

} // namespace Foam::compat

#endif
