# docs/cluster.md says how to make the three secrets that these manifests need.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - server.yaml
  - worker.yaml
images:
  # Change newName to where you pushed the image.
  - name: biflow
    newName: biflow
    newTag: 0.1.0
