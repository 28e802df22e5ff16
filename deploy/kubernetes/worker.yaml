apiVersion: apps/v1
kind: Deployment
metadata:
  name: biflow-worker
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: biflow
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: biflow
        app.kubernetes.io/component: worker
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: worker
          image: biflow:0.1.0
          args:
            - worker
            - --join=biflow-cluster:2552
            - --bind=[$(POD_IP)]:2552
            - --cluster-tls=/tls
          env:
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
          ports:
            - name: cluster
              containerPort: 2552
          # The port is open only while the server can be reached, so this is no test of liveness.
          readinessProbe:
            tcpSocket:
              port: cluster
          # A worker runs one trial at a time for each core of its limit.
          resources:
            requests:
              cpu: "4"
              memory: 4Gi
            limits:
              cpu: "4"
              memory: 4Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tls
              mountPath: /tls
              readOnly: true
      volumes:
        - name: tls
          secret:
            secretName: biflow-worker-tls
            defaultMode: 0440
