// SPDX-License-Identifier: GPL-3.0-or-later
//
// How Time writes, alike on openfoam.org and openfoam.com.

#ifndef swm_writing_H
#define swm_writing_H

#include "compat/core.H"

#include "collatedFileOperation.H"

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
