// SPDX-License-Identifier: GPL-3.0-or-later
//
// A base for function objects that acts alike on openfoam.org and openfoam.com.

#ifndef swm_compat_functionObject_H
#define swm_compat_functionObject_H

#include "compat/mesh.H"
#include "addToRunTimeSelectionTable.H"
#include "fvMeshFunctionObject.H"

namespace Foam::compat
{

class meshFunctionObject : public functionObjects::fvMeshFunctionObject
{
public:
    meshFunctionObject(
        const word& name, const Time& runTime, const dictionary& dict) :
        fvMeshFunctionObject(name, runTime, dict)
    {
#ifdef OPENFOAM_ORG
        // openfoam.com first acts after the first step
        executeAtStart_ =
            postProcess || getOrDefault(dict, "executeAtStart", false);
#endif
    }

#ifdef OPENFOAM_ORG
    //- None for foamPostProcess to read: ours read what they need
    wordList fields() const override
    {
        return {};
    }
#endif
};


//- One for which the entry region is not the mesh that it acts on
class plainFunctionObject : public functionObject
{
public:
#ifdef OPENFOAM_ORG
    plainFunctionObject(const word& name, const Time& runTime) :
        functionObject(name, runTime)
    {
        executeAtStart_ = false;
    }

    wordList fields() const override
    {
        return {};
    }
#else
    plainFunctionObject(const word& name, const Time&) : functionObject(name) {}
#endif
};

} // namespace Foam::compat

#endif
