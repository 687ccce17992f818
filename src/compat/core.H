// SPDX-License-Identifier: GPL-3.0-or-later
//
// Time, files and errors, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_core_H
#define swm_compat_core_H

#include "Time.H"
#include "IOdictionary.H"
#include "OSspecific.H"

#include <memory>

namespace Foam::compat
{

#ifdef OPENFOAM_ORG
constexpr bool isOrg = true;
#else
constexpr bool isOrg = false;
#endif

//- openfoam.org's release; zero on the other line
#ifdef OPENFOAM_ORG
constexpr int orgVersion = OPENFOAM_ORG;
#else
constexpr int orgVersion = 0;
#endif

inline word timeName(const Time& runTime)
{
#ifdef OPENFOAM_ORG
    return runTime.name();
#else
    return runTime.timeName();
#endif
}

//- The settings of the function objects
inline const dictionary& functions(const Time& runTime)
{
#ifdef OPENFOAM_ORG
    return runTime.functionObjects();
#else
    const dictionary& controls = runTime.controlDict();
    return controls.isDict("functions") ? controls.subDict("functions")
                                        : dictionary::null;
#endif
}

//- Sets the step as it is, without fitting it to the write times
inline void setExactDeltaT(Time& runTime, const scalar deltaT)
{
#ifdef OPENFOAM_ORG
    runTime.setDeltaTNoAdjust(deltaT);
#else
    runTime.setDeltaT(deltaT, false);
#endif
}

//- Whether the object's file is there, with a header of any class
inline bool exists(const IOobject& io)
{
#ifdef OPENFOAM_ORG
    return IOobject(io).headerOk();
#else
    return IOobject(io).typeHeaderOk<regIOobject>(false);
#endif
}

//- The same for a file that all ranks share, in system or constant
inline bool dictionaryExists(const IOobject& io)
{
    const Time& runTime = io.time();
    const fileName path = runTime.rootPath() / runTime.globalCaseName()
        / io.instance() / io.name();
    return isFile(path) || exists(io);
}

//- The names of the folders in a folder
inline fileNameList listFolders(const fileName& folder)
{
#ifdef OPENFOAM_ORG
    return readDir(folder, fileType::directory);
#else
    return readDir(folder, fileName::DIRECTORY);
#endif
}

//- Gives every rank the master's list
template<class Type>
void broadcast(List<Type>& values)
{
#if defined(OPENFOAM) && OPENFOAM >= 2206
    Pstream::broadcast(values);
#else
    Pstream::listCombineScatter(values);
#endif
}

//- While this lives, OpenFOAM's fatal errors are thrown
class throwingErrors
{
public:
#ifdef OPENFOAM_ORG
    throwingErrors()
    {
        FatalError.throwExceptions();
        FatalIOError.throwExceptions();
        ++nAlive;
    }

    ~throwingErrors()
    {
        if (--nAlive == 0)
        {
            FatalError.dontThrowExceptions();
            FatalIOError.dontThrowExceptions();
        }
    }

private:
    //- OpenFOAM does not tell whether it was throwing before
    static inline int nAlive = 0;
#else
    ~throwingErrors()
    {
        FatalError.throwExceptions(wasThrowing_);
        FatalIOError.throwExceptions(wasThrowingIO_);
    }

private:
    bool wasThrowing_ = FatalError.throwExceptions(true);
    bool wasThrowingIO_ = FatalIOError.throwExceptions(true);
#endif
};

//- An entry, or its default
template<class Type>
Type getOrDefault(const dictionary& dict, const word& key, const Type& fallback)
{
    Type value(fallback);
    dict.readIfPresent(key, value);
    return value;
}

} // namespace Foam::compat

#endif
