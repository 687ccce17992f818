// SPDX-License-Identifier: GPL-3.0-or-later
//
// The user's sources and constraints: fvModels and fvConstraints on
// openfoam.org, fvOptions on openfoam.com.

#ifndef swm_compat_sources_H
#define swm_compat_sources_H

#include "compat/mesh.H"
#include "fvMatrices.H"

// In brackets, or wmake would look for those of the other line too
#ifdef OPENFOAM_ORG
#include <fvConstraints.H>
#include <fvModels.H>
#else
#include <fvOptions.H>
#endif

namespace Foam::compat
{

class sources
{
public:
    //- Whether the case has a file of them
    static bool wanted(const fvMesh& mesh)
    {
        const wordList files = isOrg
            ? wordList{"fvModels", "fvConstraints", "fvOptions"}
            : wordList{"fvOptions"};

        for (const word& file : files)
        {
            for (const word& folder :
                 {mesh.time().constant(), mesh.time().system()})
            {
                if (dictionaryExists(IOobject(file, folder, mesh)))
                {
                    return true;
                }
            }
        }
        return false;
    }

#ifdef OPENFOAM_ORG
    explicit sources(const fvMesh& mesh) :
        models_(fvModels::New(loaded(mesh, "libfvModels.so"))),
        constraints_(fvConstraints::New(loaded(mesh, "libfvConstraints.so")))
    {
    }

    bool empty() const
    {
        return models_.size() + constraints_.size() == 0;
    }

    //- Call once a step
    void update()
    {
        models_.correct();
    }

    template<class... Fields>
    auto operator()(Fields&... fields)
    {
        return models_.source(fields...);
    }

    template<class Field>
    void correct(Field& field)
    {
        constraints_.constrain(field);
    }
#else
    explicit sources(const fvMesh& mesh) :
        constraints_(fv::options::New(loaded(mesh, "libfvOptions.so")))
    {
    }

    bool empty() const
    {
        return constraints_.fv::optionList::empty();
    }

    void update() {}

    template<class... Fields>
    auto operator()(Fields&... fields)
    {
        return constraints_(fields...);
    }

    template<class Field>
    void correct(Field& field)
    {
        constraints_.correct(field);
    }
#endif

    template<class Type>
    void constrain(fvMatrix<Type>& equation)
    {
        constraints_.constrain(equation);
    }

private:
    //- The stock sources need many libraries, which are slow to load
    static const fvMesh& loaded(const fvMesh& mesh, const fileName& library)
    {
        if (wanted(mesh))
        {
            dlOpen(library);
        }
        return mesh;
    }

#ifdef OPENFOAM_ORG
    fvModels& models_;
    fvConstraints& constraints_;
#else
    fv::options& constraints_;
#endif
};

} // namespace Foam::compat

#endif
