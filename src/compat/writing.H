// SPDX-License-Identifier: GPL-3.0-or-later
//
// How Time writes, alike on openfoam.org and openfoam.com.

#ifndef swm_writing_H
#define swm_writing_H

#include "compat/core.H"

#include "collatedFileOperation.H"

#include <functional>

namespace Foam::compat
{

//- Settings that Time shows only to the classes that derive from it
class writeSettings : public Time
{
public:
    static scalar interval(const Time& runTime)
    {
        return runTime.*&writeSettings::writeInterval_;
    }

    //- Until controlDict is read again
    static void stopPurging(const Time& runTime)
    {
        const_cast<Time&>(runTime).*& writeSettings::purgeWrite_ = 0;
    }
};


//- Has collated files written at once, and not by a thread in the background
inline void writeInForeground()
{
    fileOperations::collatedFileOperation::maxThreadFileBufferSize = 0;
}


//- Has a function called whenever a Time is written, among its other objects
class writeHook : public regIOobject
{
public:
    writeHook(
        const word& name, const Time& runTime, std::function<void()> action) :
        regIOobject(
            IOobject(name, runTime.constant(), runTime, NO_READ, AUTO_WRITE)),
        action_(std::move(action))
    {
    }

    bool writeData(Ostream&) const override { return true; }

#if defined(OPENFOAM) && OPENFOAM >= 2006
    bool writeObject(IOstreamOption, bool) const override
#else
    bool writeObject(
        IOstream::streamFormat,
        IOstream::versionNumber,
        IOstream::compressionType,
        bool) const override
#endif
    {
        action_();
        return true;
    }

private:
    std::function<void()> action_;
};


//- Where this rank's fields of the current time go, collated or not
inline fileName writtenFolder(const Time& runTime)
{
    const IOobject file("h", timeName(runTime), runTime);
#ifdef OPENFOAM_ORG
    return fileHandler().objectPath(file).path();
#else
    return fileHandler().objectPath(file, word::null).path();
#endif
}

} // namespace Foam::compat

#endif
